import { Hono } from 'hono'

/** A host that goes up to each of Cloudflare's limits, and past it if asked. */
export function createHost() {
  const app = new Hono()
  app.get('/queries/:count', async (c) => {
    for (let count = Number(c.req.param('count')); count > 0; count--)
      await c.env.DB.prepare('SELECT 1').all()
    return c.text('done')
  })
  app.get('/rounds/:count', async (c) => {
    const key = await crypto.subtle.importKey('raw', new Uint8Array(8), 'PBKDF2', false, ['deriveBits'])
    const iterations = Number(c.req.param('count'))
    await crypto.subtle.deriveBits(
      { name: 'PBKDF2', hash: 'SHA-256', salt: new Uint8Array(8), iterations },
      key,
      256,
    )
    return c.text('done')
  })
  app.get('/kv', async (c) => c.text(String(await c.env.KV.put('key', 'value'))))
  return app
}
