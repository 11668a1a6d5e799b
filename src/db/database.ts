export type Row = Record<string, unknown>

export interface QueryResult<T = Row> {
  results: T[]
  success: boolean
  meta: { changes: number; last_row_id: number; duration: number }
}

export interface Statement {
  bind(...values: unknown[]): Statement
  first<T = Row>(): Promise<T | null>
  first<T = unknown>(column: string): Promise<T | null>
  all<T = Row>(): Promise<QueryResult<T>>
  run<T = Row>(): Promise<QueryResult<T>>
  raw<T = unknown[]>(): Promise<T[]>
}

/** The part of D1's interface that works the same on D1, SQLite and PostgreSQL. */
export interface Database {
  prepare(sql: string): Statement
  /** Runs the statements in order as one transaction, as if no other ran at the same time. */
  batch<T = Row>(statements: Statement[]): Promise<QueryResult<T>[]>
  exec(sql: string): Promise<unknown>
}

export type Dialect = 'sqlite' | 'postgres'

/** Only migrations may ask: every other statement is written once for all engines. */
export function dialectOf(db: Database): Dialect {
  return 'dialect' in db && db.dialect === 'postgres' ? 'postgres' : 'sqlite'
}
