import pg from 'pg'
import { report } from '../errors.js'
import type { Driver, Outcome, Query } from './database.js'
import { checkValueCount, rewritePlaceholders } from './placeholders.js'

const CONNECT_TIMEOUT_MS = 5000
const QUERY_TIMEOUT_MS = 30_000
const MOST_ATTEMPTS = 20

/** Serialisation failure and deadlock: PostgreSQL has rolled back, so running again cannot write twice. */
const ROLLED_BACK = new Set(['40001', '40P01'])

const TURN_LOCK = "hashtext('doorward_batches'), hashtext(current_schema())"

/** `BIGINT` and `NUMERIC` arrive as text by default; D1 gives numbers. */
function numericTypes(): pg.TypeOverrides {
  const types = new pg.TypeOverrides()
  types.setTypeParser(pg.types.builtins.INT8, Number)
  types.setTypeParser(pg.types.builtins.NUMERIC, Number)
  return types
}

async function execute(target: pg.Pool | pg.PoolClient, { sql, values, asArrays }: Query): Promise<Outcome> {
  const { text, count } = rewritePlaceholders(sql, (position) => `$${position}`)
  checkValueCount(count, values.length)
  const result = await (asArrays
    ? target.query({ text, values, rowMode: 'array' })
    : target.query(text, values))
  return {
    rows: result.rows,
    changes: result.command === 'SELECT' ? 0 : (result.rowCount ?? 0),
    lastRowId: 0,
  }
}

async function serialisable(client: pg.PoolClient, queries: Query[]): Promise<Outcome[]> {
  await client.query('BEGIN ISOLATION LEVEL SERIALIZABLE')
  try {
    const outcomes: Outcome[] = []
    for (const query of queries) outcomes.push(await execute(client, query))
    await client.query('COMMIT')
    return outcomes
  } catch (error) {
    if (error instanceof pg.DatabaseError) await client.query('ROLLBACK')
    throw error
  }
}

function lostARace(error: unknown): boolean {
  return error instanceof pg.DatabaseError && ROLLED_BACK.has(error.code ?? '')
}

/** Batches run side by side. Those that collide queue up for their next try, so that each gets through. */
async function withRetries(client: pg.PoolClient, queries: Query[]): Promise<Outcome[]> {
  let queued = false
  try {
    for (let attempt = 1; ; attempt++) {
      try {
        return await serialisable(client, queries)
      } catch (error) {
        if (!lostARace(error) || attempt === MOST_ATTEMPTS) throw error
      }
      if (!queued) await client.query(`SELECT pg_advisory_lock(${TURN_LOCK})`)
      queued = true
    }
  } finally {
    // If this fails the connection is gone, and the lock with it.
    if (queued) await client.query(`SELECT pg_advisory_unlock(${TURN_LOCK})`).catch(() => undefined)
  }
}

export function openPostgres(url: string): Driver {
  const pool = new pg.Pool({
    connectionString: url,
    types: numericTypes(),
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    query_timeout: QUERY_TIMEOUT_MS,
    keepAlive: true,
    allowExitOnIdle: true,
  })
  pool.on('error', (error) => report('A PostgreSQL connection was lost', error))
  // The query under way is told too. Without a listener, Node would end the process.
  pool.on('connect', (client) => client.on('error', () => undefined))

  return {
    dialect: 'postgres',
    query: (query) => execute(pool, query),
    async transaction(queries) {
      const client = await pool.connect()
      try {
        const outcomes = await withRetries(client, queries)
        client.release()
        return outcomes
      } catch (error) {
        const connectionIsSound = error instanceof pg.DatabaseError && error.severity === 'ERROR'
        client.release(!connectionIsSound)
        throw error
      }
    },
    script: async (sql) => void (await pool.query(sql)),
    close: () => pool.end(),
  }
}
