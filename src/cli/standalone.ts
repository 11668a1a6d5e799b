import { createAuthApp } from '../app.js'
import { first } from '../db/query.js'
import { sql } from '../db/sql.js'
import { refusalAsJson, toRefusal } from '../http/errors.js'
import { openEnv, type Vars } from '../node/env.js'
import { type RunningServer, serve } from '../node/serve.js'

/** Doorward as a server of its own, with nothing of a host's around it. */
export async function startStandalone(vars: Vars): Promise<RunningServer> {
  const env = await openEnv(vars)
  const app = createAuthApp()
  app.get('/', (c) => c.redirect('/admin'))
  app.get('/healthz', async (c) => {
    c.header('Cache-Control', 'no-store')
    try {
      await first(env.DB, sql`SELECT MAX(version) FROM doorward_migrations`)
      return c.json({ status: 'ok' })
    } catch (error) {
      return refusalAsJson(c, toRefusal(error))
    }
  })
  app.notFound((c) => c.json({ error: 'Page not found', code: 'not_found' }, 404))
  return serve(app, { env })
}
