import { Hono } from 'hono'

export const VARS = {
  JWT_SECRET: '7be1c04f9a2d6358e0b7f41c9d8a2563c1f0',
  PUBLIC_URL: 'https://auth.example.com',
  API_KEYS: 'true',
  RATE_LIMITS: 'off',
}
export const PASSWORD = 'Correct-Horse-Battery-9'

/** Gives a function that calls a host built from `doorward`, and answers `{ status, ...body }`. */
export function callerFor(doorward, env, config) {
  const app = new Hono().route('/', doorward.createAuthApp(config))
  app.get('/teams/:id/delete', doorward.requirePermission('content.delete', 'id'), (c) => c.json({}))
  return async (method, path, token, json) => {
    const headers = token ? { authorization: `Bearer ${token}` } : {}
    const reply = await app.request(path, { method, headers, body: json && JSON.stringify(json) }, env)
    return { status: reply.status, ...(await reply.json()) }
  }
}
