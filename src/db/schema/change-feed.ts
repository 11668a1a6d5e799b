import type { Dialect } from '../database.js'
import { NOW_MS } from './ddl.js'

interface Watch {
  table: string
  event: 'INSERT' | 'UPDATE' | 'DELETE'
  /** The column naming the user whose access changes. Without one, everybody's does. */
  user?: string
  when?: string
}

function changed(...columns: string[]): string {
  return columns.map((column) => `OLD.${column} IS DISTINCT FROM NEW.${column}`).join(' OR ')
}

function everyWrite(table: string, user?: string): Watch[] {
  return (['INSERT', 'UPDATE', 'DELETE'] as const).map((event) => ({ table, event, user }))
}

/** Every write that can change a guard's answer. Triggers catch the host's and SonicJS's writes too. */
function watches(dialect: Dialect): Watch[] {
  const user = 'user_id'
  const identity = changed('id', 'email', 'role', 'is_active', 'two_factor_enabled', 'two_factor_secret')
  return [
    { table: 'users', event: 'UPDATE', user: 'id', when: identity },
    { table: 'users', event: 'DELETE', user: 'id' },
    { table: 'user_sessions', event: 'INSERT', user, when: 'NEW.is_active <> 1' },
    {
      table: 'user_sessions',
      event: 'UPDATE',
      user,
      when: `${changed('id', 'user_id', 'is_active')} OR NEW.expires_at < OLD.expires_at`,
    },
    {
      table: 'user_sessions',
      event: 'DELETE',
      user,
      when: `OLD.is_active = 1 AND OLD.expires_at > ${NOW_MS[dialect]}`,
    },
    { table: 'doorward_accounts', event: 'INSERT', user, when: 'NEW.tokens_valid_after > 0' },
    { table: 'doorward_accounts', event: 'UPDATE', user, when: changed('tokens_valid_after') },
    {
      table: 'doorward_api_keys',
      event: 'UPDATE',
      user,
      when: changed('user_id', 'key_hash', 'permissions', 'expires_at'),
    },
    { table: 'doorward_api_keys', event: 'DELETE', user },
    { table: 'teams', event: 'UPDATE', when: changed('is_active') },
    ...everyWrite('team_memberships', user),
    ...everyWrite('role_permissions'),
    ...everyWrite('permissions'),
  ]
}

function triggerName({ table, event }: Watch): string {
  return `doorward_feed_${table}_${event.toLowerCase()}`
}

function sqliteFeed(): string[] {
  const triggers = watches('sqlite').map((watch) => {
    const rows = { INSERT: ['NEW'], UPDATE: ['OLD', 'NEW'], DELETE: ['OLD'] }[watch.event]
    const users = watch.user
      ? rows.map((row) => `SELECT ${row}.${watch.user}`).join(' UNION ')
      : 'SELECT NULL'
    return `CREATE TRIGGER IF NOT EXISTS ${triggerName(watch)} AFTER ${watch.event} ON ${watch.table}
  ${watch.when ? `WHEN ${watch.when} ` : ''}BEGIN
  INSERT INTO doorward_changes (user_id) ${users};
END`
  })
  return [
    `CREATE TABLE IF NOT EXISTS doorward_changes (
  seq INTEGER PRIMARY KEY,
  stamp TEXT NOT NULL DEFAULT (hex(randomblob(8))),
  user_id TEXT
)`,
    ...triggers,
  ]
}

/**
 * PostgreSQL hands out sequence numbers before commit, so a reader could pass one that commits later.
 * These triggers run at commit and take a lock first, which makes the two orders the same.
 */
function postgresFeed(): string[] {
  const watched = watches('postgres')
  const rowTriggers = watched.map(
    (watch) => `CREATE CONSTRAINT TRIGGER ${triggerName(watch)} AFTER ${watch.event} ON ${watch.table}
  DEFERRABLE INITIALLY DEFERRED FOR EACH ROW ${watch.when ? `WHEN (${watch.when})` : ''}
  EXECUTE FUNCTION doorward_note_change(${watch.user ? `'${watch.user}'` : ''})`,
  )
  const truncateTriggers = [...new Set(watched.map((watch) => watch.table))].map(
    (table) => `CREATE TRIGGER doorward_feed_${table}_truncate AFTER TRUNCATE ON ${table}
  EXECUTE FUNCTION doorward_note_change()`,
  )
  return [
    `CREATE TABLE IF NOT EXISTS doorward_changes (
  seq BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  stamp TEXT NOT NULL DEFAULT left(md5(random()::text), 16),
  user_id TEXT
)`,
    `CREATE OR REPLACE FUNCTION doorward_note_change() RETURNS trigger
LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  PERFORM pg_advisory_xact_lock(hashtext('doorward_changes'), hashtext(TG_TABLE_SCHEMA));
  IF TG_NARGS = 0 THEN
    INSERT INTO doorward_changes (user_id) VALUES (NULL);
  ELSE
    INSERT INTO doorward_changes (user_id)
    SELECT DISTINCT id FROM (VALUES (to_jsonb(OLD) ->> TG_ARGV[0]), (to_jsonb(NEW) ->> TG_ARGV[0])) AS named (id)
    WHERE id IS NOT NULL;
  END IF;
  RETURN NULL;
END $$`,
    ...rowTriggers,
    ...truncateTriggers,
  ]
}

export function changeFeed(dialect: Dialect): string[] {
  return [
    ...(dialect === 'postgres' ? postgresFeed() : sqliteFeed()),
    'INSERT INTO doorward_changes (user_id) VALUES (NULL)',
  ]
}
