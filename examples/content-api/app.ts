import {
  type Bindings,
  createAuthApp,
  logActivity,
  optionalAuth,
  requireAuth,
  requirePermission,
  requireRole,
  type Variables,
} from 'doorward'
import { type Context, Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { HTTPException } from 'hono/http-exception'

type Item = {
  id: string
  title: string
  body: string
  status: string
  author_id: string
  team_id: string | null
}
type Db = Bindings['DB']

const EDITORS = ['editor', 'admin']
/** Takes the caller's id, and whether they are an editor. */
const MINE_OR_EDITOR = '(author_id = ? OR ? = 1)'
const VISIBLE = `(status = 'published' OR ${MINE_OR_EDITOR})`
const NEWEST = 'ORDER BY created_at DESC LIMIT 100'

function caller(user: Variables['user']): [string, number] {
  // An API key holds only the permissions it was given, and none of its owner's rights as an author.
  if (!user || user.role === 'api-key') return ['', 0]
  return [user.userId, Number(EDITORS.includes(user.role))]
}

function refuse(status: 400 | 403 | 404, error: string): never {
  throw new HTTPException(status, { res: Response.json({ error }, { status }) })
}

async function readDraft(c: Context): Promise<[title: string, body: string]> {
  const { title, body = '' } = (await c.req.json<Partial<Item> | null>().catch(() => null)) ?? {}
  if (typeof title !== 'string' || !title.trim()) refuse(400, 'Title is required')
  if (typeof body !== 'string') refuse(400, 'Body must be text')
  return [title, body]
}

async function findVisible(db: Db, id: string, user: Variables['user']): Promise<Item> {
  const query = db.prepare(`SELECT * FROM content WHERE id = ? AND ${VISIBLE}`).bind(id, ...caller(user))
  return (await query.first<Item>()) ?? refuse(404, 'Content not found')
}

async function logged(db: Db, userId: string, action: string, item: Item | null): Promise<{ item: Item }> {
  if (!item) refuse(404, 'Content not found')
  await logActivity(db, userId, action, 'content', item.id, { title: item.title })
  return { item }
}

async function create(db: Db, userId: string, draft: [string, string], teamId: string | null) {
  const item = await db
    .prepare(
      `INSERT INTO content (id, title, body, status, author_id, team_id, created_at, updated_at)
       VALUES (?, ?, ?, 'draft', ?, ?, ?, ?) RETURNING *`,
    )
    .bind(crypto.randomUUID(), ...draft, userId, teamId, Date.now(), Date.now())
    .first<Item>()
  return logged(db, userId, 'content.create', item)
}

const app = new Hono<{ Bindings: Bindings; Variables: Variables }>()
app.route('/', createAuthApp())
app.use('/api/*', bodyLimit({ maxSize: 256 * 1024 }))

app.get('/api/content', optionalAuth(), async (c) => {
  const query = c.env.DB.prepare(`SELECT * FROM content WHERE ${VISIBLE} ${NEWEST}`)
  return c.json({ items: (await query.bind(...caller(c.get('user'))).all<Item>()).results })
})

app.get('/api/content/:id', optionalAuth(), async (c) =>
  c.json({ item: await findVisible(c.env.DB, c.req.param('id'), c.get('user')) }),
)

app.post('/api/content', requireAuth(), requirePermission('content.create'), async (c) =>
  c.json(await create(c.env.DB, c.get('user').userId, await readDraft(c), null), 201),
)

app.put('/api/content/:id', requireAuth(), async (c) => {
  const user = c.get('user')
  const { id } = await findVisible(c.env.DB, c.req.param('id'), user)
  const item = await c.env.DB.prepare(
    `UPDATE content SET title = ?, body = ?, updated_at = ? WHERE id = ? AND ${MINE_OR_EDITOR} RETURNING *`,
  )
    .bind(...(await readDraft(c)), Date.now(), id, ...caller(user))
    .first<Item>()
  if (!item) refuse(403, 'Only an editor or the author can change this')
  return c.json(await logged(c.env.DB, user.userId, 'content.update', item))
})

app.post('/api/content/:id/publish', requireAuth(), requirePermission('content.publish'), async (c) => {
  const item = await c.env.DB.prepare(
    `UPDATE content SET status = 'published', updated_at = ? WHERE id = ? RETURNING *`,
  )
    .bind(Date.now(), c.req.param('id'))
    .first<Item>()
  return c.json(await logged(c.env.DB, c.get('user').userId, 'content.publish', item))
})

app.delete(
  '/api/content/:id',
  requireAuth(),
  requireRole('admin'),
  requirePermission('content.delete'),
  async (c) => {
    const item = await c.env.DB.prepare('DELETE FROM content WHERE id = ? RETURNING *')
      .bind(c.req.param('id'))
      .first<Item>()
    return c.json(await logged(c.env.DB, c.get('user').userId, 'content.delete', item))
  },
)

// Here the permission may also come from the caller's role in that team.
app.post(
  '/api/teams/:teamId/content',
  requireAuth(),
  requirePermission('content.create', 'teamId'),
  async (c) => {
    const teamId = c.req.param('teamId')
    if (!(await c.env.DB.prepare('SELECT id FROM teams WHERE id = ?').bind(teamId).first()))
      refuse(404, 'Team not found')
    return c.json(await create(c.env.DB, c.get('user').userId, await readDraft(c), teamId), 201)
  },
)

export default app
