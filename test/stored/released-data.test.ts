import { copyFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { TOTP } from 'otpauth'
import { expect, test, vi } from 'vitest'
import { migrationFiles } from '../../src/db/migrate.js'
import { MIGRATIONS } from '../../src/db/schema/migrations.js'
import * as doorward from '../../src/index.js'
import { openEnv } from '../../src/node/index.js'
import { CLOCK } from '../../src/settings/bindings.js'
import { cleanUp } from '../support/cleanup.js'
import { scratchFolder } from '../support/databases.js'
import { MINUTE } from '../support/time.js'
import { callerFor, PASSWORD, VARS } from './host.mjs'

const VERSIONS = MIGRATIONS.map(({ version }) => version)

function copyOf(version) {
  const path = join(scratchFolder(), 'stored.db')
  copyFileSync(`test/fixtures/stored-${version}.db`, path)
  return path
}

test.each(VERSIONS)('the migrations up to %i still make the schema that was released', (version) => {
  const [released, made] = [new DatabaseSync(copyOf(version)), new DatabaseSync(':memory:')]
  for (const { text } of migrationFiles().slice(0, version)) made.exec(text)
  const schemaOf = (db) => db.prepare('SELECT name, sql FROM sqlite_master ORDER BY name').all()
  expect(schemaOf(made)).toEqual(schemaOf(released))
})

test.each(VERSIONS)('everything in a database of version %i still works', async (version) => {
  const held = JSON.parse(readFileSync(`test/fixtures/stored-${version}.json`, 'utf8'))
  const now = held.now + 5 * MINUTE
  const env = await openEnv({ ...VARS, DATABASE_URL: `file:${copyOf(version)}` })
  cleanUp(() => env.DB.close())
  const mailer = vi.fn()
  const call = callerFor(doorward, { ...env, [CLOCK]: () => now }, { mailer })
  const post = (path, json) => call('POST', path, undefined, json)

  expect(await call('GET', '/auth/me', held.session)).toMatchObject({
    user: { role: 'billing' },
    permissions: ['invoices.read'],
  })
  expect((await call('GET', `/teams/${held.teamId}/delete`, held.session)).status).toBe(200)
  expect((await call('GET', '/auth/me', held.key)).permissions).toEqual(['content.read'])
  expect((await call('GET', '/auth/me', held.ended)).status).toBe(401)
  await expect
    .poll(() => mailer.mock.calls[0]?.[0].text, { timeout: 30_000 })
    .toContain(held.links['invited@example.com'])

  for (const code of [new TOTP({ secret: held.secret }).generate({ timestamp: now }), held.recoveryCode]) {
    const { challenge } = await post('/auth/login', { email: 'admin@example.com', password: PASSWORD })
    const { token } = await post('/auth/2fa/verify', { challenge, code })
    expect((await call('GET', '/admin/activity-logs?action=team.create', token)).logs).toHaveLength(1)
  }

  const chosen = {
    username: 'newcomer',
    firstName: 'Sample',
    lastName: 'User',
    password: PASSWORD,
    confirm_password: PASSWORD,
  }
  expect((await post('/auth/register', { ...chosen, email: 'new@example.com' })).code).toBe(
    'registration_closed',
  )
  expect(
    (await post('/auth/reset-password', { ...chosen, token: held.links['member@example.com'] })).code,
  ).toBe('password_reused')
  expect(
    (await post('/auth/accept-invitation', { ...chosen, token: held.links['invited@example.com'] })).user
      .role,
  ).toBe('editor')
})
