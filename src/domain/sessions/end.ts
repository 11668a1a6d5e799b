import { type Sql, sql } from '../../db/sql.js'
import { ADOPTED_SESSION_PREFIX, type Principal } from '../access/principal.js'
import { refreshablePrincipal } from '../access/resolve.js'
import { loggedForUser } from '../activity/log.js'
import { commit, type Services } from '../services.js'
import { updateAccount } from '../users/users.js'
import { adoptSession } from './session-tokens.js'

export const IS_ADOPTED: Sql = sql`id LIKE ${`${ADOPTED_SESSION_PREFIX}%`}`

/** An adopted session keeps its expiry: its row is all that stops the bare token from working again. */
export function endSessionsWhere(condition: Sql, now: number): Sql {
  return sql`UPDATE user_sessions SET is_active = 0,
      expires_at = CASE WHEN ${IS_ADOPTED} OR expires_at < ${now} THEN expires_at ELSE ${now} END
    WHERE is_active = 1 AND ${condition}`
}

/** "Sign out everywhere", bare tokens included. `except` is the caller, when they are to stay signed in. */
export function endAllSessions(services: Services, userId: string, except?: Principal): Sql[] {
  const now = services.now()
  return [
    ...(except ? adoptSession(except, services.client, now) : []),
    endSessionsWhere(sql`user_id = ${userId} AND id <> ${except?.credential.id ?? ''}`, now),
    updateAccount(userId, { tokens_valid_after: now }),
  ]
}

/** Ends the token's session if it has one that could still be used or refreshed. */
export async function signOut(services: Services, token: string): Promise<void> {
  const principal = await refreshablePrincipal(services.instance, token)
  if (!principal) return
  const now = services.now()
  await commit(services, [
    ...adoptSession(principal, services.client, now),
    endSessionsWhere(sql`id = ${principal.credential.id}`, now),
    loggedForUser(services, principal.userId, 'user.logout'),
  ])
}
