import { randomToken } from '../../crypto/bytes.js'
import { must, type Precondition } from '../../db/batch.js'
import { first } from '../../db/query.js'
import { type Sql, sql } from '../../db/sql.js'
import { notFound, Refusal } from '../../errors.js'
import { invitationMail } from '../../mail/contents.js'
import { DAY } from '../../settings/durations.js'
import type { Principal } from '../access/principal.js'
import { logged, loggedForUser } from '../activity/log.js'
import { linkTo, mailed, mailProblem } from '../mail/outbox.js'
import { mayEditUser, mayGrantRole } from '../permissions/authority.js'
import { commit, type Services, type Step } from '../services.js'
import { type SignInResult, signIn } from '../sessions/sign-in.js'
import { storedFormOf } from './link-columns.js'
import { hashNewPassword } from './new-password.js'
import { newUser, setUsername, USER_COLUMNS, type UserRow, updateUser } from './users.js'

export const INVITATION_LIFETIME_MS = 7 * DAY

/** A condition on `users`. */
export const IS_INVITED: Sql = sql`(is_active = 0 AND invitation_token IS NOT NULL)`

export interface Invitee {
  email: string
  firstName: string
  lastName: string
  role: string
}

export interface Invitation {
  user: UserRow
  /** For the admin to pass on. Given only in development, or when no mail could be sent. */
  link: string | undefined
}

type InvitedRow = UserRow & { invited_at: number | null; invitation_token: string }

function findInvited({ db }: Services, condition: Sql): Promise<InvitedRow | undefined> {
  return first(
    db,
    sql`SELECT ${USER_COLUMNS}, invited_at, invitation_token FROM users WHERE ${IS_INVITED} AND ${condition}`,
  )
}

function stillInvited({ id, email }: UserRow): Precondition {
  const pending = sql`EXISTS (SELECT 1 FROM users WHERE id = ${id} AND email = ${email} AND ${IS_INVITED})`
  return must(pending, notFound('Pending invitation'))
}

async function send(
  services: Services,
  actor: Principal,
  user: UserRow,
  action: string,
  before: Step[],
): Promise<Invitation> {
  const now = services.now()
  const token = randomToken()
  const link = linkTo(services, '/auth/accept-invitation', token)
  const content = invitationMail(services.config.brand.appName, user.first_name, link)
  const problem = mailProblem(services)
  await commit(services, [
    ...before,
    updateUser(user.id, now, {
      invitation_token: await storedFormOf(token),
      invited_by: actor.userId,
      invited_at: now,
    }),
    logged(services, {
      action,
      userId: actor.userId,
      resourceType: 'users',
      resourceId: user.id,
      details: { role: user.role },
    }),
    ...(problem ? [] : [await mailed(services, user.email, content, INVITATION_LIFETIME_MS)]),
  ])
  return { user, link: problem || services.settings.development ? link : undefined }
}

/** Inviting an address that is already invited replaces its link, names and role. */
export async function invite(services: Services, actor: Principal, invitee: Invitee): Promise<Invitation> {
  const now = services.now()
  const allowed = mayGrantRole(actor, invitee.role)
  const pending = await findInvited(services, sql`lower(email) = ${invitee.email}`)
  if (pending) {
    const columns = { first_name: invitee.firstName, last_name: invitee.lastName, role: invitee.role }
    const steps = [
      ...allowed,
      stillInvited(pending),
      mayEditUser(actor, pending.id),
      updateUser(pending.id, now, columns),
    ]
    return send(services, actor, { ...pending, ...columns }, 'user.invite', steps)
  }
  const id = crypto.randomUUID()
  // The column is required, and the invitee has yet to choose.
  const username = `invited-${id.slice(-12)}`
  const { user, steps } = newUser({ ...invitee, id, username, passwordHash: null }, now, { active: false })
  return send(services, actor, user, 'user.invite', [...allowed, ...steps])
}

async function invitedById(services: Services, userId: string): Promise<InvitedRow> {
  const user = await findInvited(services, sql`id = ${userId}`)
  if (!user) throw notFound('Pending invitation')
  return user
}

export async function resendInvitation(
  services: Services,
  actor: Principal,
  userId: string,
): Promise<Invitation> {
  const user = await invitedById(services, userId)
  return send(services, actor, user, 'user.invite_resend', [stillInvited(user), mayEditUser(actor, userId)])
}

/** Removes the account that was waiting, so that its address is free again. */
export async function cancelInvitation(services: Services, actor: Principal, userId: string): Promise<void> {
  const user = await invitedById(services, userId)
  await commit(services, [
    stillInvited(user),
    mayEditUser(actor, userId),
    sql`UPDATE activity_logs SET user_id = NULL WHERE user_id = ${userId}`,
    sql`DELETE FROM users WHERE id = ${userId}`,
    logged(services, {
      action: 'user.invite_cancel',
      userId: actor.userId,
      resourceType: 'users',
      resourceId: userId,
    }),
  ])
}

function invalidInvitation(): Refusal {
  return new Refusal(400, 'invalid_link', 'This invitation is not valid, or has already been used')
}

/** Changes nothing. */
export async function openInvitation(services: Services, token: string): Promise<InvitedRow> {
  const user = await findInvited(services, sql`invitation_token = ${await storedFormOf(token)}`)
  if (!user) throw invalidInvitation()
  if (services.now() >= (user.invited_at ?? 0) + INVITATION_LIFETIME_MS) {
    throw new Refusal(400, 'expired_link', 'Invitation has expired')
  }
  return user
}

export async function acceptInvitation(
  services: Services,
  { token, username, password }: { token: string; username: string; password: string },
): Promise<SignInResult> {
  const invited = await openInvitation(services, token)
  const hash = await hashNewPassword(services, password, { email: invited.email, username })
  const now = services.now()
  const activated = { password_hash: hash, is_active: 1, email_verified: 1 }
  const unspent = sql`EXISTS (SELECT 1 FROM users
    WHERE id = ${invited.id} AND invitation_token = ${invited.invitation_token} AND ${IS_INVITED})`
  return signIn(
    services,
    { ...invited, ...activated, username },
    {
      method: 'invitation',
      steps: [
        must(unspent, invalidInvitation()),
        ...setUsername(invited.id, username, now),
        updateUser(invited.id, now, { ...activated, invitation_token: null, accepted_invitation_at: now }),
        loggedForUser(services, invited.id, 'user.invite_accept'),
      ],
    },
  )
}
