import { first } from '../../db/query.js'
import { sql } from '../../db/sql.js'
import { logged } from '../../domain/activity/log.js'
import type { Effect, Services } from '../../domain/services.js'
import { normaliseEmail } from '../../domain/users/identifiers.js'
import { findUserByEmail, type UserRow } from '../../domain/users/users.js'

/** An erased account counts as gone. */
export async function accountOf({ db }: Services, email: string): Promise<UserRow> {
  const user = await findUserByEmail(db, normaliseEmail(email))
  const erased = sql`SELECT 1 AS found FROM doorward_accounts WHERE user_id = ${user?.id} AND erased_at IS NOT NULL`
  if (!user || (await first(db, erased)))
    throw new Error(`No account has the address ${email}. See "doorward users list"`)
  return user
}

/** No account made the change, so the entry names only the one it was made to. */
export function loggedByOperator(
  services: Services,
  userId: string,
  action: string,
  details: Record<string, unknown> = {},
): Effect {
  return logged(services, {
    action,
    userId: null,
    resourceType: 'users',
    resourceId: userId,
    details: { ...details, via: 'cli' },
  })
}
