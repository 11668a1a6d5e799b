import { all } from '../../db/query.js'
import { type Sql, sql } from '../../db/sql.js'
import type { Principal } from '../access/principal.js'
import { subjectKey } from '../limits/counters.js'
import { DEFAULT_LIMITS, type LimitName } from '../limits/rules.js'
import { mailProblem } from '../mail/outbox.js'
import { commit, type Services } from '../services.js'
import { endAllSessions } from '../sessions/end.js'
import { removeSecondFactor } from '../two-factor/enrolment.js'
import { manage, refuseApiKey, useOwnProfile } from './managed.js'
import { resetLinkFor } from './password-reset.js'
import { hasSecondFactor } from './users.js'

/** A condition on `doorward_limits`: every counter kept by this user's email or id. */
async function countersOf({ id, email }: { id: string; email: string }): Promise<Sql> {
  return sql`subject IN (${await subjectKey(email.toLowerCase())}, ${await subjectKey(id)})`
}

export async function clearCounters(user: { id: string; email: string }): Promise<Sql> {
  return sql`DELETE FROM doorward_limits WHERE ${await countersOf(user)}`
}

/** When the last limit that the user has reached runs out, if they have reached any. */
export async function lockedUntil(
  { db, config, now }: Services,
  user: { id: string; email: string },
): Promise<number | undefined> {
  const counters = await all<{ name: LimitName; hits: number; until: number }>(
    db,
    sql`SELECT name, hits, resets_at AS until FROM doorward_limits
      WHERE ${await countersOf(user)} AND resets_at > ${now()} ORDER BY resets_at DESC LIMIT 200`,
  )
  const most = (name: LimitName): number => config.rateLimits?.[name]?.max ?? DEFAULT_LIMITS[name]?.max
  return counters.find(({ name, hits }) => hits >= most(name))?.until
}

export async function unlockUser(services: Services, actor: Principal, userId: string): Promise<void> {
  const { user, allowed, log } = await manage(services, actor, 'users.update', userId)
  await commit(services, [...allowed, await clearCounters(user), log('user.unlock')])
}

export async function endSessionsOf(services: Services, actor: Principal, userId: string): Promise<void> {
  const { allowed, log } = await manage(services, actor, 'users.update', userId)
  await commit(services, [...allowed, ...endAllSessions(services, userId), log('user.sessions_end')])
}

/** Gives the link only in development, or when it could not be mailed. */
export async function sendPasswordReset(
  services: Services,
  actor: Principal,
  userId: string,
): Promise<string | undefined> {
  refuseApiKey(actor)
  if (userId === actor.userId) throw useOwnProfile()
  const { user, allowed, log } = await manage(services, actor, 'users.update', userId)
  const { link, steps } = await resetLinkFor(services, user)
  await commit(services, [...allowed, ...steps, log('user.password_reset_request')])
  return mailProblem(services) || services.settings.development ? link : undefined
}

/** Also ends the user's sessions, since the lost device may hold one. */
export async function resetSecondFactor(services: Services, actor: Principal, userId: string): Promise<void> {
  refuseApiKey(actor)
  if (userId === actor.userId) throw useOwnProfile()
  const { user, allowed, log } = await manage(services, actor, 'users.update', userId)
  const steps = hasSecondFactor(user)
    ? [
        ...(await removeSecondFactor(services, user, 'reset')),
        ...endAllSessions(services, userId),
        log('user.two_factor_reset'),
      ]
    : []
  await commit(services, [...allowed, ...steps])
}
