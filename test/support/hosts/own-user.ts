import { Hono } from 'hono'
import { AuthManager, createAuthApp, requirePermission, requireRole } from '../../../src/index.js'

/** A host whose own middleware sets `user`, ahead of the guards. */
export function createHost() {
  const setUser = async (c, next) => {
    c.set('user', c.req.query('as') ? { userId: c.req.query('as') } : await AuthManager.verifyAuthRequest(c))
    await next()
  }
  const ok = (c) => c.json({})
  return new Hono()
    .get('/role', setUser, requireRole('admin'), ok)
    .get('/read', setUser, requirePermission('content.read'), ok)
    .get('/delete', setUser, requirePermission('content.delete'), ok)
    .route('/', createAuthApp())
}
