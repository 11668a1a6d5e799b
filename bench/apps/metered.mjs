import { createApp as createDoorward } from './doorward.mjs'

function metered(db, usage) {
  const count = (results) => {
    usage.trips++
    for (const { meta } of results) {
      usage.statements++
      usage.read += meta.rows_read
      usage.written += meta.rows_written
    }
    return results
  }
  const wrap = (real) => ({
    real,
    bind: (...values) => wrap(real.bind(...values)),
    all: async () => count([await real.all()])[0],
  })
  return {
    prepare: (text) => wrap(db.prepare(text)),
    batch: async (statements) => count(await db.batch(statements.map(({ real }) => real))),
  }
}

/** Doorward, with what D1 says each request cost, background work included. `X-Now` sets its clock. */
export function createApp() {
  const app = createDoorward()
  const usage = {}
  let bindings
  let now
  return {
    async fetch(request, env) {
      now = Number(request.headers.get('x-now'))
      bindings ??= { ...env, DB: metered(env.DB, usage), [Symbol.for('doorward.clock')]: () => now }
      Object.assign(usage, { trips: 0, statements: 0, read: 0, written: 0 })
      const background = []
      const { status } = await app.fetch(request, bindings, { waitUntil: (work) => background.push(work) })
      await Promise.all(background)
      return Response.json({ status, ...usage })
    },
  }
}
