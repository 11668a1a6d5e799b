import { messageOf, Refusal } from '../errors.js'
import type { Database, Statement } from './database.js'
import { type Sql, sql } from './sql.js'

export const NOT_MIGRATED = 'database_not_migrated'

export function notMigrated(cause?: unknown): Refusal {
  const message = 'The database is not migrated. Run "doorward migrate", or apply the D1 migrations'
  return new Refusal(503, NOT_MIGRATED, message, { cause })
}

/** Hides the driver's text, which can quote SQL, behind a sentence fit for the caller. */
export function databaseRefusal(cause: unknown): Refusal {
  const message = messageOf(cause)
  if (/no such table|relation ".*" does not exist/.test(message)) return notMigrated(cause)
  if (/(UNIQUE|FOREIGN KEY) constraint failed|violates (unique|foreign key) constraint/.test(message)) {
    return new Refusal(409, 'conflict', 'This conflicts with another change. Reload and try again', { cause })
  }
  return new Refusal(503, 'database_unavailable', 'The database cannot be reached. Try again shortly', {
    cause,
    retryAfterSeconds: 1,
  })
}

export function prepare(db: Database, statement: Sql): Statement {
  return db.prepare(statement.text).bind(...statement.values)
}

export async function all<T>(db: Database, statement: Sql): Promise<T[]> {
  try {
    return (await prepare(db, statement).all<T>()).results
  } catch (error) {
    throw databaseRefusal(error)
  }
}

export async function first<T>(db: Database, statement: Sql): Promise<T | undefined> {
  return (await all<T>(db, statement))[0]
}

export async function isTrue(db: Database, condition: Sql): Promise<boolean> {
  return (await first(db, sql`SELECT 1 AS found WHERE ${condition}`)) !== undefined
}

/** For a lone write that no rule depends on. Changes to accounts go through `commit`. */
export async function run(db: Database, statement: Sql): Promise<void> {
  await all(db, statement)
}
