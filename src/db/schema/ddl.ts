import type { Dialect } from '../database.js'

export const NOW_MS: Record<Dialect, string> = {
  sqlite: "(CAST(strftime('%s', 'now') AS BIGINT) * 1000)",
  postgres: 'CAST(extract(epoch FROM now()) * 1000 AS BIGINT)',
}

/** The "C" collation makes PostgreSQL compare and lower-case text exactly as SQLite does. */
export function createTables(dialect: Dialect, tables: Record<string, string[]>): string[] {
  return Object.entries(tables).map(([name, lines]) => {
    const body = lines.join(',\n  ')
    const typed = dialect === 'postgres' ? body.replaceAll(' TEXT', ' TEXT COLLATE "C"') : body
    return `CREATE TABLE IF NOT EXISTS ${name} (\n  ${typed}\n)`
  })
}

export function createIndexes(indexes: string[]): string[] {
  return indexes.map((index) => `CREATE INDEX IF NOT EXISTS ${index}`)
}
