import { unstable_splitSqlQuery } from 'wrangler'
import { SECRET } from '../support/app.js'
import { cleanUp } from '../support/cleanup.js'
import { startWorkerd } from '../support/workerd.js'

/** Doorward in production mode on workerd, with an empty D1 database that tests can reach too. */
export async function workerOnD1(vars = {}) {
  const { miniflare, url } = await startWorkerd(
    "import { createAuthApp } from './src/index.ts'; export default createAuthApp()",
    { d1Databases: ['DB'], bindings: { JWT_SECRET: SECRET, ...vars } },
  )
  cleanUp(() => miniflare.dispose())
  const DB = await miniflare.getD1Database('DB')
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
