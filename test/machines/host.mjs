import { Hono } from 'hono'
import { createAuthApp, requireAuth, requirePermission } from '../../dist/index.js'

export default new Hono()
  .get('/private', requireAuth(), (c) => c.json({}))
  .get('/teams/:id', requirePermission('content.create', 'id'), (c) => c.json({}))
  .route('/', createAuthApp())
