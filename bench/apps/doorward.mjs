import { Hono } from 'hono'
import { createAuthApp, requireAuth, requirePermission } from '../../dist/index.js'

export function createApp() {
  const app = new Hono()
  const anyone = (c) => c.json({ userId: 'user-0000000' })
  const pass = (_c, next) => next()
  app.get('/bare', anyone)
  app.get('/empty', pass, pass, anyone)
  app.get('/guarded', requireAuth(), requirePermission('content.read'), (c) =>
    c.json({ userId: c.get('user').userId }),
  )
  app.route('/', createAuthApp())
  return app
}
