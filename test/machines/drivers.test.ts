import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { hashing } from '../../src/crypto/hashing.node.js'
import { openDatabase } from '../../src/node/open-database.js'
import { applicant, startApp } from '../support/app.js'
import { cleanUp } from '../support/cleanup.js'
import { emptyDatabase } from '../support/databases.js'

describe.each(['node:sqlite', 'libsql', 'pg'])('D1’s interface on %s', (engine) => {
  async function open() {
    const url = await emptyDatabase(engine === 'pg' ? 'postgres' : 'sqlite')
    // As on Node 20, which has no SQLite of its own.
    const hidden = engine === 'libsql' && vi.spyOn(process, 'getBuiltinModule').mockReturnValueOnce(undefined)
    const db = await openDatabase(() => url)
    if (hidden) hidden.mockRestore()
    cleanUp(() => db.close())
    await db.exec('CREATE TABLE notes (id BIGINT PRIMARY KEY, body TEXT)')
    return { db, add: (...values) => db.prepare('INSERT INTO notes VALUES (?, ?)').bind(...values) }
  }

  test('binds values and gives rows', async () => {
    const { db, add } = await open()
    expect((await add(2 ** 45, "it's ? ü").run()).meta.changes).toBe(1)
    await add(true, null).run()
    const all = db.prepare('SELECT * FROM notes ORDER BY id')
    expect((await all.all()).results).toStrictEqual([
      { id: 1, body: null },
      { id: 2 ** 45, body: "it's ? ü" },
    ])
    expect(await all.first('id')).toBe(1)
    await expect(all.first('title')).rejects.toThrow('no column "title"')
    expect(await db.prepare('SELECT id FROM notes WHERE body = ?').bind(null).first()).toBeNull()
    const numbered = db.prepare("SELECT '?' AS mark FROM notes WHERE id = ?2 AND id > ?1 AND id <= ?2")
    expect(await numbered.bind(0, 1).first()).toEqual({ mark: '?' })
    expect(() => add(2, undefined)).toThrow('cannot be bound')
    await expect(add(2).run()).rejects.toThrow('takes 2 values')
  })

  test('raw() keeps columns that share a name', async () => {
    const { db, add } = await open()
    await db.batch([add(1, 'a'), add(2, 'b')])
    const joined = db.prepare('SELECT a.id, b.id FROM notes a JOIN notes b ON b.id > a.id')
    expect(await joined.raw()).toEqual([[1, 2]])
    expect(await joined.first()).toEqual({ id: 2 })
  })

  test('a batch is all or nothing, and its statements work again after a failure', async () => {
    const { db, add } = await open()
    await expect(db.batch([add(1, 'a'), add(1, 'b')])).rejects.toThrow(/unique/i)
    const [, { results }] = await db.batch([add(1, 'c'), db.prepare('DELETE FROM notes RETURNING body')])
    expect(results).toEqual([{ body: 'c' }])
  })

  test('batches at once act as if one followed another', async () => {
    const { db } = await open()
    const next = db.prepare('INSERT INTO notes (id) SELECT COUNT(*) FROM notes')
    await db.exec('DROP TABLE notes; CREATE TABLE notes (id BIGINT)')
    await Promise.all(Array.from({ length: 40 }, () => db.batch([next])))
    expect(await db.prepare('SELECT COUNT(DISTINCT id) AS ids FROM notes').first('ids')).toBe(40)
  })
})

test('a full hashing queue sheds sign-ins with 503, and guards go on', async () => {
  const app = await startApp()
  const user = await app.user()
  const { promise, resolve } = Promise.withResolvers()
  onTestFinished(resolve)
  const jobs = Promise.allSettled(Array.from({ length: 1000 }, () => hashing.inTurn(() => promise)))
  for (const who of [user, applicant()]) {
    const reply = await app.login(who)
    expect([reply.status, reply.json.code, reply.headers.get('retry-after')]).toEqual([503, 'busy', '2'])
  }
  expect((await app.get('/private', { token: user.token })).status).toBe(200)
  resolve()
  await jobs
  expect((await app.login(user)).status).toBe(200)
})
