import { unstable_splitSqlQuery } from 'wrangler'
import { NodeDatabase } from '../../src/node/database.js'
import { SECRET } from '../support/app.js'
import { cleanUp } from '../support/cleanup.js'
import { startWorkerd } from '../support/workerd.js'

const WORKER = `import { createAuthApp } from './src/index.ts'
export default createAuthApp().post('/sql', async (c) => {
  const statements = (await c.req.json()).map(({ sql, values }) => c.env.DB.prepare(sql).bind(...values))
  return c.env.DB.batch(statements).then(
    (results) => c.json({ outcomes: results.map(({ results, meta }) => ({ rows: results, changes: meta.changes })) }),
    (error) => c.json({ error: error.message }),
  )
})`

/** Doorward in production mode on workerd, with an empty D1 database that tests can reach too. */
export async function workerOnD1(vars = {}) {
  const { miniflare, url } = await startWorkerd(WORKER, {
    d1Databases: ['DB'],
    bindings: { JWT_SECRET: SECRET, ...vars },
  })
  cleanUp(() => miniflare.dispose())
  // Miniflare's own proxy makes several blocking calls a query, and SonicJS's migrations are hundreds of queries.
  async function transaction(queries) {
    const { outcomes, error } = await (await fetch(`${url}/sql`, post(queries))).json()
    if (error) throw new Error(error)
    return outcomes
  }
  const DB = new NodeDatabase({
    dialect: 'sqlite',
    transaction,
    query: async (query) => (await transaction([query]))[0],
  })
  /** What `wrangler d1 execute --file` does with a script. Gives its statements. */
  async function executeFile(script) {
    const statements = unstable_splitSqlQuery(script)
    await DB.batch(statements.map((statement) => DB.prepare(statement)))
    return statements
  }
  return { DB, executeFile, request: (path, init) => fetch(url + path, init) }
}

export function post(body) {
  return { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) }
}

export const rowsOf = async (DB, query) => (await DB.prepare(query).all()).results
