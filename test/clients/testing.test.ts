import { Hono } from 'hono'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createAuthApp, requirePermission } from '../../src/index.js'
import { createTestEnv, signedInAs } from '../../src/testing/index.js'
import { PASSWORD } from '../support/app.js'

const app = new Hono().route('/', createAuthApp())
app.get(
  '/can/:name',
  (c, next) => requirePermission(c.req.param('name'))(c, next),
  (c) => c.body(null),
)

test.each([
  ['viewer', [], 'content.create', 403],
  ['editor', [], 'content.create', 200],
  ['accountant', ['invoices.approve', 'content.read'], 'invoices.approve', 200],
  ['accountant', ['invoices.approve'], 'content.read', 403],
])('%s with %j asking for %s gets %i', async (role, permissions, name, status) => {
  const { env, headers } = await signedInAs(role, { permissions })
  expect((await app.request(`/can/${name}`, { headers }, env)).status).toBe(status)
})

test('users share an environment only when told to, and can have a password', async () => {
  const env = await createTestEnv()
  await signedInAs('admin', { env, email: 'Sample@example.com', password: PASSWORD })
  const login = { method: 'POST', body: JSON.stringify({ email: 'sample@example.com', password: PASSWORD }) }
  expect((await app.request('/auth/login', login, env)).status).toBe(200)
  expect((await app.request('/auth/login', login, await createTestEnv())).status).toBe(401)
})

test("the developer's own settings are not used", async () => {
  onTestFinished(() => vi.unstubAllEnvs())
  for (const name of ['DATABASE_URL', 'SMTP_URL', 'RESEND_API_KEY', 'REGISTRATION'])
    vi.stubEnv(name, 'unusable')
  expect(await createTestEnv({ DATABASE_URL: undefined })).toMatchObject({
    EMAIL: undefined,
    RESEND_API_KEY: '',
  })
})
