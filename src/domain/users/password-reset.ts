import { randomToken } from '../../crypto/bytes.js'
import { must } from '../../db/batch.js'
import { first } from '../../db/query.js'
import { sql } from '../../db/sql.js'
import { Refusal } from '../../errors.js'
import { passwordResetMail } from '../../mail/contents.js'
import { HOUR } from '../../settings/durations.js'
import { loggedForUser } from '../activity/log.js'
import { Limits } from '../limits/counters.js'
import { linkTo, mailed } from '../mail/outbox.js'
import { commit, type Services, type Step } from '../services.js'
import { replacePassword } from './change-password.js'
import { storedFormOf } from './link-columns.js'
import { revokeApiKeys } from './other-credentials.js'
import { proveAddress } from './prove-address.js'
import { forAccountOf } from './public-request.js'
import { credentialsUnchanged, USER_COLUMNS, type UserRow } from './users.js'

const RESET_LIFETIME_MS = HOUR

type ResettingRow = UserRow & { password_reset_token: string; password_reset_expires: number | null }

/** A new reset link, and the steps that store and mail it. It replaces any earlier one. */
export async function resetLinkFor(
  services: Services,
  user: UserRow,
): Promise<{ link: string; steps: Step[] }> {
  const token = randomToken()
  const link = linkTo(services, '/auth/reset-password', token)
  const steps = [
    credentialsUnchanged(
      user,
      new Refusal(409, 'conflict', 'This account is not active, or has just changed'),
    ),
    sql`UPDATE users SET password_reset_token = ${await storedFormOf(token)},
      password_reset_expires = ${services.now() + RESET_LIFETIME_MS} WHERE id = ${user.id}`,
    await mailed(
      services,
      user.email,
      passwordResetMail(services.config.brand.appName, link),
      RESET_LIFETIME_MS,
    ),
  ]
  return { link, steps }
}

/** Gives the link only in development. */
export async function requestPasswordReset(services: Services, email: string): Promise<string | undefined> {
  const limits = await Limits.of(
    services,
    { name: 'passwordReset', subject: email },
    { name: 'mailPerAddress', perAddress: true },
  )
  await limits.count()
  return forAccountOf(services, email, async (user) => {
    const { link, steps } = await resetLinkFor(services, user)
    await commit(services, [...steps, loggedForUser(services, user.id, 'user.password_reset_request')])
    return link
  })
}

function invalidLink(): Refusal {
  return new Refusal(400, 'invalid_link', 'This reset link is not valid, or has already been used')
}

/** Changes nothing. */
export async function openPasswordReset(services: Services, token: string): Promise<ResettingRow> {
  const user = await first<ResettingRow>(
    services.db,
    sql`SELECT ${USER_COLUMNS}, password_reset_token, password_reset_expires FROM users
      WHERE password_reset_token = ${await storedFormOf(token)} AND is_active = 1`,
  )
  if (!user) throw invalidLink()
  if (services.now() >= (user.password_reset_expires ?? 0)) {
    throw new Refusal(400, 'expired_link', 'Reset token has expired')
  }
  return user
}

/** Ends every session and signs nobody in, so a second factor is still asked for. */
export async function resetPassword(services: Services, token: string, password: string): Promise<void> {
  const user = await openPasswordReset(services, token)
  const unspent = sql`EXISTS (SELECT 1 FROM users
    WHERE id = ${user.id} AND password_reset_token = ${user.password_reset_token})`
  await commit(services, [
    must(unspent, invalidLink()),
    ...(await replacePassword(services, user, password)),
    ...proveAddress(user.id),
    revokeApiKeys(user.id),
    loggedForUser(services, user.id, 'user.password_reset'),
  ])
}
