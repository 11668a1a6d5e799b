import { randomToken, sha256Hex } from '../../crypto/bytes.js'
import { must, type Precondition } from '../../db/batch.js'
import { first } from '../../db/query.js'
import { insert, type Sql, sql } from '../../db/sql.js'
import type { Refusal } from '../../errors.js'
import type { Services } from '../services.js'

export type TokenPurpose =
  'verify-email' | 'change-email' | 'second-factor' | 'magic-link' | 'otp' | 'spent-challenge'

export interface OneTimeToken {
  hash: string
  user_id: string | null
  data: string | null
  expires_at: number
}

/** A token of 256 random bits, and the statement that stores its hash. */
export async function issueToken(
  services: Services,
  purpose: TokenPurpose,
  about: { userId: string | null; data?: string; lifetimeMs: number },
): Promise<{ token: string; store: Sql }> {
  const token = randomToken()
  const store = insert('doorward_tokens', {
    hash: await sha256Hex(token),
    purpose,
    user_id: about.userId,
    data: about.data,
    expires_at: services.now() + about.lifetimeMs,
  })
  return { token, store }
}

/** Changes nothing. An expired token is found too, so that its holder can be told. */
export async function findToken(
  { db }: Services,
  purpose: TokenPurpose,
  token: string,
): Promise<OneTimeToken | undefined> {
  return first(
    db,
    sql`SELECT hash, user_id, data, expires_at FROM doorward_tokens
      WHERE hash = ${await sha256Hex(token)} AND purpose = ${purpose}`,
  )
}

/** Of two batches that spend one token, the second is refused whole. */
export function spendToken({ hash }: OneTimeToken, spent: Refusal): (Sql | Precondition)[] {
  return [
    must(sql`EXISTS (SELECT 1 FROM doorward_tokens WHERE hash = ${hash})`, spent),
    sql`DELETE FROM doorward_tokens WHERE hash = ${hash}`,
  ]
}

export function voidTokens(userId: string, purpose: TokenPurpose): Sql {
  return sql`DELETE FROM doorward_tokens WHERE user_id = ${userId} AND purpose = ${purpose}`
}

/** Voids every link and challenge that is still out for the user. */
export function voidAllLinks(userId: string): Sql[] {
  return [
    sql`DELETE FROM doorward_tokens WHERE user_id = ${userId}`,
    sql`UPDATE users SET password_reset_token = NULL, password_reset_expires = NULL, invitation_token = NULL
      WHERE id = ${userId}`,
  ]
}
