// A development server on a throw-away database, filled with made-up users, teams and activity.
import { randomBytes, randomUUID } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { TOTP } from 'otpauth'
import { AuthManager, createAuthApp } from '../dist/index.js'
import { openEnv, serve } from '../dist/node/index.js'

export const PASSWORD = 'sample-password'
export const ADMIN_EMAIL = 'alder@example.com'

const DAY = 86_400_000
const TREES = 'Alder Birch Cedar Elm Hazel Juniper Larch Linden Maple Oak Rowan Spruce Willow Yew'.split(' ')
const ROLES = {
  Birch: 'editor',
  Cedar: 'support',
  Hazel: 'editor',
  Maple: 'admin',
  Rowan: 'editor',
  Willow: 'editor',
}
const TEAMS = {
  'Sample newsroom': { Birch: 'owner', Elm: 'author', Hazel: 'editor', Oak: 'member' },
  'Sample marketing': { Rowan: 'admin', Elm: 'viewer', Larch: 'author' },
}
const DEVICES = [
  'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) Chrome/140.0 Safari/537.36',
  'Mozilla/5.0 (Windows NT 10.0; Win64; x64) Firefox/140.0',
  'Mozilla/5.0 (iPhone; CPU iPhone OS 18_0) Safari/604.1',
]

function person(tree) {
  const username = tree.toLowerCase()
  return {
    firstName: tree,
    lastName: 'Sample',
    username,
    email: `${username}@example.com`,
    password: PASSWORD,
  }
}

function caller(url, index, token) {
  return async (method, path, body) => {
    const response = await fetch(url + path, {
      method,
      body: body && JSON.stringify(body),
      headers: {
        'content-type': 'application/json',
        'user-agent': DEVICES[index % DEVICES.length],
        'x-forwarded-for': `203.0.113.${10 + index}`,
        ...(token && { authorization: `Bearer ${token}` }),
      },
    })
    if (!response.ok) throw new Error(`${method} ${path} gave ${response.status}: ${await response.text()}`)
    return response.json()
  }
}

async function signIn(url, tree) {
  const index = TREES.indexOf(tree)
  const { token } = await caller(url, index)('POST', '/auth/login', person(tree))
  return caller(url, index, token)
}

/** A month of sign-ins, quieter at weekends. The API cannot date anything back, so this is SQL. */
function addHistory(db, ids) {
  const insert =
    db.prepare(`INSERT INTO activity_logs (id, user_id, action, details, ip_address, user_agent, created_at)
    VALUES (?, ?, ?, '{"method":"password"}', ?, ?, ?)`)
  const rows = []
  for (let daysAgo = 1; daysAgo < 30; daysAgo++) {
    const day = (Math.floor(Date.now() / DAY) - daysAgo) * DAY
    const count = (new Date(day).getUTCDay() % 6 === 0 ? 4 : 24 - (daysAgo >> 2)) + ((daysAgo * 7) % 5)
    for (let turn = 0; turn < count; turn++) {
      const who = (turn * 5 + daysAgo) % ids.length
      const action = (turn + daysAgo * 3) % 11 === 0 ? 'user.login_failed' : 'user.login'
      const at = day + DAY / 3 + turn * 1_234_567
      rows.push(
        insert.bind(
          randomUUID(),
          ids[who],
          action,
          `203.0.113.${10 + who}`,
          DEVICES[who % DEVICES.length],
          at,
        ),
      )
    }
  }
  const age = db.prepare('UPDATE users SET created_at = ? WHERE id = ?')
  return db.batch([...rows, ...ids.map((id, index) => age.bind(Date.now() - (31 + index * 3) * DAY, id))])
}

/** Before the server starts, which would otherwise ask for a first admin. */
async function addAdmin(db) {
  const { firstName, lastName, username, email } = person(TREES[0])
  const id = randomUUID()
  await db
    .prepare(`INSERT INTO users (id, email, username, first_name, last_name, password_hash, role, email_verified, created_at, updated_at)
      VALUES (?, ?, ?, ?, ?, ?, 'admin', 1, 0, 0)`)
    .bind(id, email, username, firstName, lastName, await AuthManager.hashPassword(PASSWORD))
    .run()
  return id
}

async function fill(url, db, adminId) {
  const [first, ...others] = TREES
  const ids = { [first]: adminId }
  const admin = await signIn(url, first)
  await admin('POST', '/admin/roles', {
    name: 'support',
    description: 'Helps people who cannot sign in',
    permissions: [
      'content.read',
      'collections.read',
      'media.read',
      'users.read',
      'users.update',
      'activity.read',
    ],
  })
  for (const tree of others) {
    ids[tree] = (
      await admin('POST', '/admin/users', { ...person(tree), role: ROLES[tree], emailVerified: true })
    ).user.id
  }
  await addHistory(db, Object.values(ids))
  for (const tree of ['Birch', 'Cedar', 'Elm', 'Larch', 'Oak']) await signIn(url, tree)
  for (const tree of ['Hazel', 'Maple', 'Rowan', 'Willow']) {
    const user = await signIn(url, tree)
    const { secret } = await user('POST', '/auth/2fa/setup', { password: PASSWORD })
    await user('POST', '/auth/2fa/enable', { code: new TOTP({ secret }).generate() })
  }
  for (const [name, members] of Object.entries(TEAMS)) {
    const { team } = await admin('POST', '/admin/teams', { name, description: 'A made-up team' })
    for (const [tree, role] of Object.entries(members)) {
      const permissions = role === 'author' ? ['content.update'] : []
      await admin('PUT', `/admin/teams/${team.id}/members/${ids[tree]}`, { role, permissions })
    }
  }
  await admin('DELETE', `/admin/users/${ids.Juniper}`)
  for (const tree of ['Aspen', 'Poplar']) await admin('POST', '/admin/users/invite', person(tree))
}

export async function startSampleSite(port) {
  const folder = mkdtempSync(join(tmpdir(), 'doorward-sample-'))
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
  // Set here, so that a real database, mailer or address in the shell's environment is never used.
  const unset = { SMTP_URL: '', RESEND_API_KEY: '', PUBLIC_URL: '' }
  const env = await openEnv({
    ...unset,
    ENVIRONMENT: 'development',
    DATABASE_URL: `file:${join(folder, 'sample.db')}`,
    JWT_SECRET: randomBytes(32).toString('hex'),
    HOST: '127.0.0.1',
    TRUSTED_PROXIES: '127.0.0.1',
  })
  const app = createAuthApp({
    permissions: [{ name: 'invoices.approve', description: 'Approve invoices (a sample of your own)' }],
  })
  app.get('/', (c) => c.redirect('/admin'))
  const adminId = await addAdmin(env.DB)
  const server = await serve(app, { env, port })
  await fill(`http://127.0.0.1:${server.port}`, env.DB, adminId)
  return server
}
