import { once } from 'node:events'
import { request } from 'node:http'
import { describe, expect, test } from 'vitest'
import { all } from '../../src/db/query.js'
import { sql } from '../../src/db/sql.js'
import { openDatabase } from '../../src/node/open-database.js'
import { applicant, SECRET } from '../support/app.js'
import { emptyDatabase, scratchFolder } from '../support/databases.js'
import { freePort } from '../support/ports.js'
import { call, launch } from '../support/processes.js'

const CLI = 'dist/cli/main.js'
const serve = (vars = {}) => launch([CLI, 'serve'], { JWT_SECRET: SECRET, HOST: '127.0.0.1', ...vars })

describe.each([
  ['start', [CLI, 'dev']],
  ['start:workers', ['scripts/start-workers.mjs']],
])('npm run %s', (script, args) => {
  test('listens on loopback at PORT, and keeps accounts and its secret over a restart', async () => {
    const vars = { DATA_DIR: scratchFolder(), PORT: String(await freePort()) }
    // Through npm, which must pass SIGTERM on, but without the build that comes first.
    const first = launch(['run', '--ignore-scripts', script], vars, { program: 'npm' })
    const url = await first.url()
    expect(url).toBe(`http://localhost:${vars.PORT}`)
    expect(await first.printed(/Next: open (\S+)/)).toBe(`${url}/auth/register`)
    // A server on every interface would answer at this loopback address too.
    await expect(fetch(`http://127.0.0.2:${vars.PORT}/auth/login`)).rejects.toThrow()
    const { token } = (await call(`${url}/auth/register`, 'POST', { json: applicant() })).json
    await launch(args, { PORT: vars.PORT }).printed(/doorward: PORT \d+ is in use/)
    expect(await first.stop()).toBe(0)
    await expect(fetch(url)).rejects.toThrow()

    await launch(args, vars).url()
    expect((await call(`${url}/auth/me`, 'GET', { token })).status).toBe(200)
  })

  test.each([{ JWT_SECRET: 'short' }, { PORT: 'eighty' }])('refuses %o by name', async (vars) => {
    const server = launch(args, vars)
    expect(await server.exited).toBe(1)
    expect(server.output()).toContain(`doorward: ${Object.keys(vars)[0]} must`)
  })
})

describe('doorward serve', () => {
  test.each([
    ['JWT_SECRET', ''],
    ['JWT_SECRET', 'only-a-few-characters'],
    ['JWT_SECRET', 'your-super-secret-jwt-key-change-in-production'],
    ['JWT_EXPIRES_IN', 'soon'],
    ['PUBLIC_URL', 'example.com'],
    ['DATABASE_URL', 'mysql://localhost/app'],
  ])('refuses %s=%s by name', async (name, value) => {
    const server = serve({ [name]: value })
    expect(await server.exited).toBe(1)
    expect(server.output()).toMatch(new RegExp(`^doorward: ${name} `, 'm'))
    if (name === 'JWT_SECRET' && value) expect(server.output()).not.toContain(value)
  })

  test('warns of no mailer, is healthy, and prints a setup token that makes the first admin', async () => {
    const server = serve()
    const url = await server.url()
    const setupToken = await server.printed(/setup_token=(\S+)\n/)
    await server.printed(/No mail will be sent/)
    expect((await call(`${url}/healthz`)).json).toEqual({ status: 'ok' })
    const roleAfterRegistering = async (extra) => {
      const json = applicant(extra)
      await call(`${url}/auth/register/form`, 'POST', { json })
      return (await call(`${url}/auth/login`, 'POST', { json })).json.user.role
    }
    expect(await roleAfterRegistering({})).toBe('viewer')
    expect(await roleAfterRegistering({ setupToken })).toBe('admin')
  })

  test('on SIGTERM takes no new connection, and finishes the request under way', async () => {
    const server = serve()
    const url = await server.url()
    const pending = request(`${url}/auth/register`, { method: 'POST', headers: { expect: '100-continue' } })
    await once(pending, 'continue')
    const exited = server.stop()
    const isListening = () => fetch(`${url}/healthz`).then(Boolean, () => false)
    await expect.poll(isListening, { timeout: 20_000 }).toBe(false)
    const [response] = await once(pending.end(JSON.stringify(applicant())), 'response')
    expect(response.resume().statusCode).toBe(201)
    expect(await exited).toBe(0)
  })

  test.each(['sqlite', 'postgres'])('two instances starting at once on %s migrate once', async (engine) => {
    const DATABASE_URL = await emptyDatabase(engine)
    const [one, two] = await Promise.all([serve({ DATABASE_URL }).url(), serve({ DATABASE_URL }).url()])
    const { token } = (await call(`${one}/auth/register`, 'POST', { json: applicant() })).json
    expect((await call(`${two}/auth/me`, 'GET', { token })).status).toBe(200)
    const db = await openDatabase(() => DATABASE_URL)
    const counts = await all(
      db,
      sql`SELECT (SELECT COUNT(*) FROM permissions) AS permissions,
      (SELECT COUNT(*) FROM doorward_migrations WHERE version = 1) AS migrations`,
    )
    await db.close()
    expect(counts).toEqual([{ permissions: 22, migrations: 1 }])
  })
})
