// Copied into a host that has installed the package, and run there.
import assert from 'node:assert/strict'
import { createAuthApp, requireRole } from 'doorward'
import { signedInAs } from 'doorward/testing'
import { Hono } from 'hono'

const app = new Hono().route('/id', createAuthApp())
app.get('/editors', requireRole('editor'), (c) => c.text(c.get('user').email))

const { env, headers, user } = await signedInAs('editor')
assert.equal(await (await app.request('/editors', { headers }, env)).text(), user.email)
assert.equal((await app.request('/editors', await signedInAs('viewer', { env }), env)).status, 403)

const profile = await app.request('/id/admin/profile', { headers: { ...headers, accept: 'text/html' } }, env)
assert.equal(profile.headers.get('x-frame-options'), 'DENY')
assert.match(await profile.text(), /action="\/id\/auth\/change-password"/)

const logout = await app.request('/id/auth/logout', { method: 'POST', headers }, env)
assert.match(logout.headers.get('set-cookie'), /^auth_token=;/)
assert.equal((await app.request('/editors', { headers }, env)).status, 401)
