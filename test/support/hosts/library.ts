import { Hono } from 'hono'
import {
  AuthManager,
  createAuthApp,
  logActivity,
  PermissionManager,
  requireAnyPermission,
  requireAuth,
  requirePermission,
  requireRole,
  securityHeaders,
} from '../../../src/index.js'

/** A host that uses the rest of the library, and the parts of `config` that are functions. */
export function createHost(rig) {
  const app = new Hono()
  const ok = (c) => c.json({ ok: true })
  const config = {
    ...rig.options.config,
    hooks: {
      beforeRegister({ email }) {
        if (email.endsWith('@broken.example')) throw new Error('The hook broke')
        return email.endsWith('@refused.example') ? 'Use your work address' : undefined
      },
      onActivity(event) {
        rig.world.events.push(event)
        if (rig.options.hookThrows) throw new Error('The listener broke')
      },
    },
    mailer: rig.options.ownMailer ? (message) => rig.world.events.push({ mailed: message }) : undefined,
    mailTemplate(draft) {
      if (rig.options.template === 'broken') throw new Error('The template broke')
      return (
        rig.options.template && {
          subject: `Own ${draft.kind}\r\nBcc: x@example.com`,
          text: `Go to ${draft.link}`,
        }
      )
    },
  }
  app.route('/', createAuthApp(config))
  app.route('/tenants/:tenant', createAuthApp(config))

  app.get('/auth/hosts-own', ok)
  app.get('/admin/hosts-own', (c) => c.json(c.get('user')))
  app.get('/hardened', securityHeaders(), ok)
  app.get('/throws', requireAuth(), () => {
    throw new Error('The host broke')
  })
  app.get(
    '/raw',
    requireAuth(),
    () => new Response('raw', { headers: { 'cache-control': 'public, max-age=60' } }),
  )
  app.get(
    '/any/:teamId?',
    requireAuth(),
    requireAnyPermission(['content.delete', 'content.create'], 'teamId'),
    ok,
  )
  app.get(
    '/all/:teamId?',
    requireAuth(),
    PermissionManager.requirePermissions(['content.create', 'content.delete'], 'teamId'),
    ok,
  )
  app.get('/role-alone', requireRole('admin'), ok)
  const actAs = (c, next) => {
    c.set('user', { userId: c.req.param('id'), role: 'admin' })
    return next()
  }
  app.get('/as/:id', requireAuth(), actAs, requirePermission('content.delete'), ok)
  app.all('/verify-request', async (c) => c.json({ user: await AuthManager.verifyAuthRequest(c) }))
  app.get('/set-cookie', requireAuth(), (c) => {
    AuthManager.setAuthCookie(c, c.req.query('token'))
    return ok(c)
  })

  const withDb = (call) => (c, args) => call(c.env.DB, ...args)
  const plain = (call) => (_, args) => call(...args)
  const calls = {
    hasPermission: withDb(PermissionManager.hasPermission),
    checkMultiplePermissions: withDb(PermissionManager.checkMultiplePermissions),
    getUserPermissions: withDb(PermissionManager.getUserPermissions),
    logActivity: withDb(logActivity),
    clearUserCache: plain(PermissionManager.clearUserCache),
    clearAllCache: plain(PermissionManager.clearAllCache),
    generateToken: plain(AuthManager.generateToken),
    verifyToken: plain(AuthManager.verifyToken),
    hashPassword: plain(AuthManager.hashPassword),
    verifyPassword: plain(AuthManager.verifyPassword),
  }
  app.post('/call/:name', async (c) =>
    c.json({ result: await calls[c.req.param('name')](c, await c.req.json()) }),
  )
  app.onError((error, c) => c.json({ hostError: error.message }, 500))
  return app
}
