import { Hono } from 'hono'
import { createAuthApp, requirePermission } from '../../dist/index.js'

export default new Hono()
  .get('/teams/:id', requirePermission('content.create', 'id'), (c) => c.json({}))
  .route('/', createAuthApp())
