import { Refusal } from '../errors.js'
import { type Database, type Dialect, dialectOf } from './database.js'
import { all, first, NOT_MIGRATED } from './query.js'
import { NOW_MS } from './schema/ddl.js'
import { MIGRATIONS, type Migration } from './schema/migrations.js'
import { columnsOf, PUBLIC_TABLES } from './schema/public-tables.js'
import { Sql, sql } from './sql.js'

export async function schemaVersion(db: Database): Promise<number> {
  try {
    const row = await first<{ version: number | null }>(
      db,
      sql`SELECT MAX(version) AS version FROM doorward_migrations`,
    )
    return row?.version ?? 0
  } catch (error) {
    if (error instanceof Refusal && error.code === NOT_MIGRATED) return 0
    throw error
  }
}

async function existingColumns(db: Database, table: string): Promise<string[]> {
  const query =
    dialectOf(db) === 'postgres'
      ? sql`SELECT column_name AS name FROM information_schema.columns
          WHERE table_schema = current_schema() AND table_name = ${table}`
      : new Sql(`PRAGMA table_info(${table})`)
  return (await all<{ name: string }>(db, query)).map((column) => column.name)
}

function foreignTable(table: string, lacking: string): string {
  return (
    `The database has a table "${table}" that is not from Doorward or SonicJS: it lacks ${lacking}. ` +
    'Nothing was changed. Rename that table, or give Doorward a database of its own'
  )
}

export async function refuseForeignTables(db: Database): Promise<void> {
  for (const [table, definition] of Object.entries(PUBLIC_TABLES)) {
    const existing = await existingColumns(db, table)
    const missing = columnsOf(definition).filter((column) => !existing.includes(column))
    if (existing.length === 0 || missing.length === 0) continue
    throw new Refusal(503, 'foreign_table', foreignTable(table, missing.join(', ')))
  }
}

/** For a SQLite script: stops it with the first message whose condition holds. Only a constraint's name can say one. */
export function stopScriptIf(faults: [condition: string, message: string][]): string[] {
  const checks = faults.map(
    ([, message], place) => `CONSTRAINT "${message.replace(/["';]/g, '')}" CHECK (place <> ${place})`,
  )
  return [
    `CREATE TABLE IF NOT EXISTS doorward_script_checks (place INTEGER,\n  ${checks.join(',\n  ')})`,
    ...faults.map(
      ([condition], place) => `INSERT INTO doorward_script_checks SELECT ${place} WHERE ${condition}`,
    ),
    'DROP TABLE doorward_script_checks',
  ]
}

function foreignTableChecks(): string[] {
  return stopScriptIf(
    Object.entries(PUBLIC_TABLES).map(([table, definition]) => {
      const columns = columnsOf(definition)
      const found = `SELECT 1 FROM pragma_table_info('${table}')`
      const ours = `SELECT COUNT(*) FROM pragma_table_info('${table}') WHERE name IN ('${columns.join("', '")}')`
      return [
        `EXISTS (${found}) AND (${ours}) < ${columns.length}`,
        foreignTable(table, 'some of their columns'),
      ]
    }),
  )
}

function script(migration: Migration, dialect: Dialect): string[] {
  return [
    ...(dialect === 'postgres' ? ["SELECT pg_advisory_xact_lock(hashtext('doorward_migrations'))"] : []),
    ...migration.statements(dialect),
    `INSERT INTO doorward_migrations (version, applied_at) VALUES (${migration.version}, ${NOW_MS[dialect]})
  ON CONFLICT DO NOTHING`,
  ]
}

/** Brings the schema up to date, each migration in one transaction. Gives the versions it applied. */
export async function migrate(db: Database): Promise<number[]> {
  const current = await schemaVersion(db)
  if (current === 0) await refuseForeignTables(db)
  const applied: number[] = []
  for (const migration of MIGRATIONS.filter(({ version }) => version > current)) {
    try {
      await db.batch(script(migration, dialectOf(db)).map((statement) => db.prepare(statement)))
      applied.push(migration.version)
    } catch (error) {
      const anotherInstanceDidIt = (await schemaVersion(db)) >= migration.version
      if (!anotherInstanceDidIt) throw error
    }
  }
  return applied
}

/** The migrations as SQL files for Wrangler to apply to D1. */
export function migrationFiles(): { name: string; text: string }[] {
  return MIGRATIONS.map((migration) => ({
    name: `${String(migration.version).padStart(4, '0')}_doorward_${migration.name}.sql`,
    text: `${[...(migration.version === 1 ? foreignTableChecks() : []), ...script(migration, 'sqlite')].join(';\n\n')};\n`,
  }))
}
