import { betterAuth } from 'better-auth'
import { Hono } from 'hono'

export function optionsFor({ DB, JWT_SECRET, COOKIE_CACHE }) {
  return {
    database: DB,
    secret: JWT_SECRET,
    baseURL: 'http://localhost',
    emailAndPassword: { enabled: true },
    session: { cookieCache: { enabled: COOKIE_CACHE === 'on' } },
    advanced: { database: { joins: true } },
    rateLimit: { enabled: false },
    telemetry: { enabled: false },
  }
}

/** It checks the session and no permission, which is less than Doorward's guarded route does. */
export function createApp() {
  let auth
  const authFor = (env) => {
    auth ??= betterAuth(optionsFor(env))
    return auth
  }
  const app = new Hono()
  app.get('/guarded', async (c) => {
    const session = await authFor(c.env).api.getSession({ headers: c.req.raw.headers })
    return session ? c.json({ userId: session.user.id }) : c.json({ error: 'Unauthorized' }, 401)
  })
  app.post('/api/auth/*', (c) => authFor(c.env).handler(c.req.raw))
  return app
}
