import { setTimeout as sleep } from 'node:timers/promises'
import { convertV4MiniflareOptions, Miniflare } from 'miniflare'
import { expect, test } from 'vitest'
import { bundle } from '../../bench/bundle.mjs'
import { openDatabase } from '../../src/node/open-database.js'
import { applicant } from '../support/app.js'
import { cleanUp } from '../support/cleanup.js'
import { emptyDatabase } from '../support/databases.js'
import { clientOf, startProcess, VARS, WINDOW } from './machines.js'

const CLUSTERS = {
  async 'three processes on one PostgreSQL'() {
    const url = await emptyDatabase('postgres')
    const servers = await Promise.all([1, 2, 3].map(() => startProcess(url)))
    const db = await openDatabase(() => url)
    cleanUp(() => db.close())
    return { db, machines: servers.map(({ send }) => send) }
  },
  async 'two Workers on one D1'() {
    const modules = await bundle("export { default } from '../test/machines/host.mjs'")
    const workers = ['first', 'second'].map((name) => ({
      name,
      modules,
      modulesRoot: '/worker',
      compatibilityDate: '2026-09-01',
      bindings: VARS,
      d1Databases: { DB: 'shared' },
      kvNamespaces: { KV: 'shared' },
      unsafeDirectSockets: [{ host: '127.0.0.1' }],
    }))
    const miniflare = new Miniflare(convertV4MiniflareOptions({ cf: false, host: '127.0.0.1', workers }))
    cleanUp(() => miniflare.dispose())
    const urls = await Promise.all(workers.map(({ name }) => miniflare.unsafeGetDirectURL(name)))
    return { db: await miniflare.getD1Database('DB'), machines: urls.map(({ origin }) => clientOf(origin)) }
  },
}

test.each(Object.keys(CLUSTERS))('%s agree within the window, and share their limits', async (name) => {
  const { db, machines } = await CLUSTERS[name]()
  const [first] = machines
  const register = (send) => send('POST', '/auth/register', undefined, applicant())
  const admin = await register(first)
  await db.prepare("UPDATE users SET role = 'admin'").run()
  const { team } = await first('POST', '/admin/teams', admin.token, { name: 'Writers' })
  const statuses = (token) =>
    Promise.all(machines.map(async (send) => (await send('GET', `/teams/${team.id}`, token)).status))
  const account = ({ user }) => `/admin/users/${user.id}`
  const membership = ({ user }) => `/admin/teams/${team.id}/members/${user.id}`
  const promote = (who) => ['PATCH', account(who), admin.token, { role: 'editor' }]
  const changes = [
    [promote, ({ token }) => ['POST', '/auth/logout', token], 401],
    [promote, (who) => ['DELETE', account(who), admin.token], 401],
    [promote, (who) => ['PATCH', account(who), admin.token, { role: 'viewer' }], 403],
    [
      (who) => ['PUT', membership(who), admin.token, { role: 'author' }],
      (who) => ['DELETE', membership(who), admin.token],
      403,
    ],
  ]

  // Every change runs on every machine at once, so each is made among the others' writes.
  const runs = machines.flatMap((send, index) =>
    changes.map(async ([grant, revoke, refusal]) => {
      const who = await register(send)
      expect(await statuses(who.token)).toEqual(machines.map(() => 403))
      for (const [change, expected] of [
        [grant, 200],
        [revoke, refusal],
      ]) {
        expect((await send(...change(who))).status).toBeLessThan(300)
        expect((await statuses(who.token))[index]).toBe(expected)
        await sleep(WINDOW + 5)
        expect(await statuses(who.token)).toEqual(machines.map(() => expected))
      }
    }),
  )
  await Promise.all(runs)

  const guess = { email: admin.user.email, password: 'not the password' }
  const guesses = await Promise.all(
    Array.from({ length: 12 }, (_, n) =>
      machines[n % machines.length]('POST', '/auth/login', undefined, guess),
    ),
  )
  expect(guesses.map(({ status }) => status).sort()).toEqual([...Array(5).fill(401), ...Array(7).fill(429)])
  expect(await db.prepare("SELECT hits FROM doorward_limits WHERE name = 'signIn'").first('hits')).toBe(5)
})
