import { gzipSync } from 'node:zlib'
import { bundle } from '../bundle.mjs'
import { doorwardData, emailOf, newToken, PASSWORD } from '../data.mjs'
import { number, table, verdict } from '../measure.mjs'
import { onWorkerd } from '../servers.mjs'

const WORKERS = [
  ['Default app', 150, "import { createAuthApp } from '../dist/index.js'; export default createAuthApp()"],
  [
    'Guards alone',
    40,
    `import { Hono } from 'hono'; import { requireAuth, requirePermission } from '../dist/index.js'
     export default new Hono().get('/', requireAuth(), requirePermission('content.read'), (c) => c.text('ok'))`,
  ],
]

export async function bundles() {
  const lines = []
  for (const [name, target, source] of WORKERS) {
    const [script, wasm = 0] = (await bundle(source)).map(({ contents }) => gzipSync(contents).length / 1024)
    lines.push([name, ...[script, wasm, script + wasm].map(number), target, verdict(script + wasm <= target)])
  }
  return [table(['Worker, with Hono', 'Script KiB', 'Wasm KiB', 'Total KiB', 'Target', 'Result'], lines)]
}

export async function d1() {
  const { port } = await onWorkerd('metered', await doorwardData(), { RATE_LIMITS: 'on' })
  let now = Date.now()
  const send = async (path, token, body) => {
    const headers = { 'x-now': now, 'content-type': 'application/json', authorization: `Bearer ${token}` }
    const init = { headers, method: body ? 'POST' : 'GET', body: JSON.stringify(body) }
    return (await fetch(`http://127.0.0.1:${port}${path}`, init)).json()
  }
  const [admin, user] = [newToken(0), newToken(1)]
  const lines = []
  const measure = async (name, expected, request, laterMs = 0) => {
    // Start-up, housekeeping and the feed read owed to the last write are not this operation's.
    await send('/auth/me', admin)
    now += laterMs
    const { status, trips, statements, read, written } = await send(...request)
    if (status !== expected) throw new Error(`${name}: expected ${expected}, but got ${status}`)
    lines.push([name, trips, statements, read, written])
  }
  const applicant = { email: 'new@example.com', username: 'new', firstName: 'Sample', lastName: 'Name' }
  await measure('Guard, first-seen token', 200, ['/guarded', user])
  await measure('Guard, warm', 200, ['/guarded', user])
  await measure('Guard that reads the feed', 200, ['/guarded', user], 1000)
  now += 16 * 60_000
  await measure('Guard that reloads and records last use', 200, ['/guarded', user])
  await measure('Sign-in', 200, ['/auth/login', '', { email: emailOf(2), password: PASSWORD }])
  await measure('Failed sign-in', 401, ['/auth/login', '', { email: emailOf(2), password: 'wrong' }])
  await measure('Registration', 201, ['/auth/register', '', { ...applicant, password: PASSWORD }])
  await measure('Refresh', 200, ['/auth/refresh', user, {}])
  await measure('Logout', 200, ['/auth/logout', user, {}])
  return [table(['Operation', 'Round trips', 'Statements', 'Rows read', 'Rows written'], lines)]
}
