import { sha256Hex } from '../../crypto/bytes.js'
import type { Claims } from '../../crypto/jwt.js'
import { type Sql, sql } from '../../db/sql.js'
import { SECOND } from '../../settings/durations.js'
import type { Settings } from '../../settings/settings.js'
import { ACCESS_COLUMNS, ACCESS_JOINS, type Access, type AccessRow, parseNames, toAccess } from './access.js'

export const API_KEY_PREFIX = 'dwk_'

/** The role a key shows, so that a host's own `user.role === 'admin'` cannot widen it. No user may have it. */
export const API_KEY_ROLE = 'api-key'

/** A token without a session id gets a row under this prefix and its hash once it is refreshed or ended. */
export const ADOPTED_SESSION_PREFIX = 'token-'

export interface Credential {
  /** A `bare-token` has no row in `user_sessions` yet. */
  readonly kind: 'session' | 'bare-token' | 'api-key'
  readonly id: string
  readonly startedAt: number
  readonly expiresAt: number
  readonly lastUsedAt: number
}

/** Who is calling, with what, and what they may do. `iat` and `exp` are the token's, in seconds. */
export interface Principal extends Access {
  readonly credential: Credential
  readonly iat: number
  readonly exp: number
}

export interface PrincipalRow extends AccessRow {
  credential_id: string | null
  is_active: number | null
  created_at: number | null
  expires_at: number | null
  last_used_at: number | null
  tokens_valid_after?: number | null
  key_permissions?: string
}

/** A token whose signature has been checked, or an API key, which only the database can vouch for. */
export interface Presented {
  query: Sql
  toPrincipal(rows: readonly PrincipalRow[]): Principal | undefined
}

function storedCredential(kind: Credential['kind'], row: PrincipalRow): Credential | undefined {
  if (row.credential_id === null || row.is_active !== 1) return undefined
  const startedAt = row.created_at ?? 0
  const lastUsedAt = row.last_used_at ?? (kind === 'api-key' ? 0 : startedAt)
  return { kind, id: row.credential_id, startedAt, expiresAt: row.expires_at ?? 0, lastUsedAt }
}

function bareCredential(id: string, claims: Claims, row: PrincipalRow): Credential | undefined {
  const startedAt = claims.iatMs ?? claims.iat * SECOND
  if (startedAt <= (row.tokens_valid_after ?? 0)) return undefined
  return { kind: 'bare-token', id, startedAt, expiresAt: claims.exp * SECOND, lastUsedAt: startedAt }
}

export async function presentedToken(token: string, claims: Claims): Promise<Presented> {
  const sessionId = claims.sid ?? ADOPTED_SESSION_PREFIX + (await sha256Hex(token))
  return {
    query: sql`SELECT ${ACCESS_COLUMNS},
        s.id AS credential_id, s.is_active, s.created_at, s.expires_at, s.last_used_at,
        CASE WHEN s.id IS NULL THEN (SELECT tokens_valid_after FROM doorward_accounts WHERE user_id = u.id)
          END AS tokens_valid_after
      FROM users u LEFT JOIN user_sessions s ON s.id = ${sessionId} AND s.user_id = u.id ${ACCESS_JOINS}
      WHERE u.id = ${claims.userId} AND u.is_active = 1`,
    toPrincipal(rows) {
      const [row] = rows
      if (!row) return undefined
      const bare = row.credential_id === null && claims.sid === undefined
      const credential = bare ? bareCredential(sessionId, claims, row) : storedCredential('session', row)
      return credential && { ...toAccess(row, rows), credential, iat: claims.iat, exp: claims.exp }
    },
  }
}

/** A key holds only what both it and its owner hold now, and no role in any team. */
function narrowed(owner: Access, granted: string[]): Access {
  const within = (held: ReadonlySet<string>): Set<string> => new Set(granted.filter((name) => held.has(name)))
  const teams = [...owner.teams].map(
    ([id, team]) => [id, { role: API_KEY_ROLE, permissions: within(team.permissions) }] as const,
  )
  return { ...owner, role: API_KEY_ROLE, permissions: within(owner.permissions), teams: new Map(teams) }
}

export async function presentedApiKey(key: string): Promise<Presented> {
  return {
    query: sql`SELECT ${ACCESS_COLUMNS}, k.id AS credential_id, 1 AS is_active,
        k.created_at, k.expires_at, k.last_used_at, k.permissions AS key_permissions
      FROM doorward_api_keys k JOIN users u ON u.id = k.user_id ${ACCESS_JOINS}
      WHERE k.key_hash = ${await sha256Hex(key)} AND u.is_active = 1`,
    toPrincipal(rows) {
      const [row] = rows
      const credential = row && storedCredential('api-key', row)
      if (!row || !credential) return undefined
      const access = narrowed(toAccess(row, rows), parseNames(row.key_permissions ?? null))
      const [iat, exp] = [Math.floor(credential.startedAt / SECOND), Math.ceil(credential.expiresAt / SECOND)]
      return { ...access, credential, iat, exp }
    },
  }
}

/** The limits that time alone can pass, and so no change in the feed announces. */
export function isLive(
  { credential, exp }: Principal,
  settings: Settings,
  now: number,
  graceMs = 0,
): boolean {
  if (now >= exp * SECOND + graceMs || now >= credential.expiresAt + graceMs) return false
  if (credential.kind === 'api-key') return true
  if (now >= credential.startedAt + settings.sessionMaxSeconds * SECOND) return false
  return (
    settings.sessionIdleSeconds === 0 || now < credential.lastUsedAt + settings.sessionIdleSeconds * SECOND
  )
}

/** The role requires a second factor and the user has none: they may do nothing but enrol. */
export function mustEnrol(access: Access, settings: Settings): boolean {
  return !access.hasSecondFactor && settings.twoFactorRoles.includes(access.accountRole)
}
