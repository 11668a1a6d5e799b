import { sha256Hex } from '../../crypto/bytes.js'
import { must, runBatch } from '../../db/batch.js'
import { insert, type Sql, sql } from '../../db/sql.js'
import { invalidToken, Refusal, report } from '../../errors.js'
import { HOUR, SECOND } from '../../settings/durations.js'
import { ADOPTED_SESSION_PREFIX, type Principal } from '../access/principal.js'
import type { CachedPrincipal, Instance } from '../instance.js'
import type { Client } from '../services.js'

const ROTATE_AFTER_MS = 6 * HOUR

export interface SessionToken {
  token: string
  /** In seconds. */
  expiresIn: number
  expiresAt: number
}

/** When a token made now must expire. */
function tokenExpiry({ settings, now }: Instance, sessionStartedAt: number): number {
  const latest = Math.min(
    now() + settings.tokenSeconds * SECOND,
    sessionStartedAt + settings.sessionMaxSeconds * SECOND,
  )
  return Math.floor(latest / SECOND) * SECOND
}

export async function signSessionToken(
  instance: Instance,
  { userId, email, role }: Pick<Principal, 'userId' | 'email' | 'role'>,
  session: { id: string; startedAt: number; latestExpiry?: number },
): Promise<SessionToken> {
  const now = instance.now()
  const { tokenSeconds, sessionMaxSeconds } = instance.settings
  const iat = Math.floor(now / SECOND)
  const latest = Math.min(session.latestExpiry ?? Infinity, session.startedAt + sessionMaxSeconds * SECOND)
  const exp = Math.min(iat + tokenSeconds, Math.floor(latest / SECOND))
  const jti = crypto.randomUUID().slice(0, 8)
  const token = await instance.keyring.sign({ userId, email, role, sid: session.id, iat, exp, jti })
  return { token, expiresIn: exp - iat, expiresAt: exp * SECOND }
}

/** Gives a bare token the row that lets it be listed, extended and ended like any session. */
export function adoptSession({ userId, credential }: Principal, client: Client, now: number): Sql[] {
  if (credential.kind !== 'bare-token') return []
  const notSignedOutSince = sql`CASE WHEN EXISTS (SELECT 1 FROM doorward_accounts
    WHERE user_id = ${userId} AND tokens_valid_after >= ${credential.startedAt}) THEN 0 ELSE 1 END`
  const row = insert('user_sessions', {
    id: credential.id,
    user_id: userId,
    token_hash: credential.id.slice(ADOPTED_SESSION_PREFIX.length),
    ip_address: client.address,
    user_agent: client.userAgent,
    is_active: notSignedOutSince,
    expires_at: credential.expiresAt,
    created_at: credential.startedAt,
    last_used_at: now,
  })
  return [sql`${row} ON CONFLICT (id) DO NOTHING`]
}

/** A new token for the same session. Earlier ones stay good, so parallel refreshes all succeed. */
export async function extendSession(
  instance: Instance,
  principal: Principal,
  client: Client,
): Promise<SessionToken> {
  const { id } = principal.credential
  const now = instance.now()
  const fresh = await signSessionToken(instance, principal, principal.credential)
  await runBatch(instance.db, [
    ...adoptSession(principal, client, now),
    must(sql`EXISTS (SELECT 1 FROM user_sessions WHERE id = ${id} AND is_active = 1)`, invalidToken()),
    sql`UPDATE user_sessions SET token_hash = ${await sha256Hex(fresh.token)}, last_used_at = ${now},
        expires_at = CASE WHEN expires_at > ${fresh.expiresAt} THEN expires_at ELSE ${fresh.expiresAt} END
      WHERE id = ${id}`,
  ])
  return fresh
}

export function dueForRotation({ credential, iat }: Principal, now: number): boolean {
  return now - iat * SECOND > ROTATE_AFTER_MS && credential.kind !== 'api-key'
}

async function mintRotated(instance: Instance, principal: Principal, client: Client): Promise<SessionToken> {
  const { credential } = principal
  const extendedLately =
    credential.kind === 'session' &&
    credential.expiresAt > tokenExpiry(instance, credential.startedAt) - ROTATE_AFTER_MS
  if (!extendedLately) return extendSession(instance, principal, client)
  return signSessionToken(instance, principal, { ...credential, latestExpiry: credential.expiresAt })
}

/** A fresh token for an old one, for at most one write in six hours. Failing to make it fails nothing. */
export async function rotatedToken(
  instance: Instance,
  entry: CachedPrincipal,
  client: Client,
): Promise<CachedPrincipal['rotated']> {
  try {
    entry.rotated ??= await mintRotated(instance, entry.principal, client)
  } catch (error) {
    if (!(error instanceof Refusal && error.status === 401)) report('A token could not be rotated', error)
  }
  return entry.rotated
}
