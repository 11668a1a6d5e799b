import { verifyPassword } from '../../crypto/passwords.js'
import { invalidField, Refusal } from '../../errors.js'
import { MINUTE } from '../../settings/durations.js'
import type { Principal } from '../access/principal.js'
import { loggedForUser } from '../activity/log.js'
import { Limits } from '../limits/counters.js'
import type { Services } from '../services.js'
import { activeUser, type UserRow } from './users.js'

const RECENT_SIGN_IN_MS = 10 * MINUTE

/** Refreshing a token does not make its sign-in any more recent. */
export function signedInRecently({ now }: Services, { credential }: Principal): boolean {
  return credential.kind !== 'api-key' && now() - credential.startedAt < RECENT_SIGN_IN_MS
}

/**
 * Makes sure the owner is at the keyboard, and not just their session: by their password, or for an
 * account without one by a recent sign-in. `field` is the input that an error names.
 */
export async function confirmIdentity(
  services: Services,
  principal: Principal,
  password: string | undefined,
  field = 'password',
): Promise<UserRow> {
  const user = await activeUser(services.db, principal.userId)
  if (!user.password_hash) {
    if (signedInRecently(services, principal)) return user
    throw new Refusal(403, 'recent_sign_in_required', 'Sign out and in again, then do this within 10 minutes')
  }
  if (!password) throw invalidField(field, 'Your current password is required')

  const limits = await Limits.of(services, { name: 'passwordCheck', subject: user.id })
  await limits.check()
  if (!(await verifyPassword(password, user.password_hash, services.settings.passwordHashing))) {
    await limits.count(loggedForUser(services, user.id, 'user.password_check_failed'))
    throw invalidField(field, 'Current password is incorrect', 'invalid_password')
  }
  await limits.forgive()
  return user
}
