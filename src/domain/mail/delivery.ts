import { all, run } from '../../db/query.js'
import { sql } from '../../db/sql.js'
import { messageOf, report } from '../../errors.js'
import type { MailMessage } from '../../mail/message.js'
import type { Transport } from '../../mail/transports.js'
import { HOUR, MINUTE, SECOND } from '../../settings/durations.js'
import { logged } from '../activity/log.js'
import { scheduleOf } from '../schedule.js'
import { commit, type Services } from '../services.js'

/** While one instance is sending, no other takes the message. If it dies, another does after this long. */
export const SENDING_LEASE_MS = 2 * MINUTE

const RETRY_DELAYS_MS = [2 * SECOND, 10 * SECOND, 30 * SECOND, 2 * MINUTE, 5 * MINUTE, 15 * MINUTE]
const RETRIES_AT_ONCE = 5

interface QueuedMail {
  id: string
  kind: string
  attempts: number
  give_up_at: number
}

/** A mail service's error may quote the message, so anything that looks like a token or code is cut. */
function safeReason(error: unknown): string {
  return messageOf(error)
    .replace(/[\w-]{40,}|\b\d{6}\b/g, '…')
    .replace(/\p{Cc}+/gu, ' ')
    .slice(0, 300)
}

async function recordFailure(
  services: Services,
  mail: QueuedMail,
  reason: string,
  retry = true,
): Promise<void> {
  const retryAt = services.now() + (RETRY_DELAYS_MS[mail.attempts - 1] ?? HOUR)
  const givenUp = !retry || retryAt >= mail.give_up_at
  report(`A "${mail.kind}" mail failed on try ${mail.attempts}${givenUp ? ' and is given up' : ''}`, reason)
  const next = givenUp
    ? sql`next_attempt_at = NULL, sealed_message = NULL`
    : sql`next_attempt_at = ${retryAt}`
  const entry = { action: 'mail.failed', userId: null, resourceType: 'mail', resourceId: mail.id }
  await commit(services, [
    sql`UPDATE doorward_mail SET last_error = ${reason}, ${next} WHERE id = ${mail.id}`,
    ...(givenUp || mail.attempts === 1
      ? [logged(services, { ...entry, details: { kind: mail.kind, givenUp } })]
      : []),
  ])
  if (!givenUp) scheduleOf(services.instance).bringForward('mail', retryAt)
}

export async function deliver(
  services: Services,
  transport: Transport,
  mail: QueuedMail,
  message: MailMessage,
): Promise<void> {
  try {
    await transport(message, mail.id)
  } catch (error) {
    return recordFailure(services, mail, safeReason(error))
  }
  await run(services.db, sql`DELETE FROM doorward_mail WHERE id = ${mail.id}`)
}

/** Takes a few messages whose next try is due, so that no other instance does, and sends them. */
export async function retryDueMail(services: Services): Promise<void> {
  const { db, transport, instance } = services
  if (!transport) return
  const now = services.now()
  const due = await all<QueuedMail & { sealed_message: string }>(
    db,
    sql`UPDATE doorward_mail SET attempts = attempts + 1, next_attempt_at = ${now + SENDING_LEASE_MS}
      WHERE next_attempt_at <= ${now} AND id IN (SELECT id FROM doorward_mail
        WHERE next_attempt_at <= ${now} ORDER BY next_attempt_at LIMIT ${RETRIES_AT_ONCE})
      RETURNING id, kind, attempts, give_up_at, sealed_message`,
  )
  const [waiting] = await all<{ at: number | null }>(
    db,
    sql`SELECT MIN(next_attempt_at) AS at FROM doorward_mail`,
  )
  if (waiting?.at) scheduleOf(instance).bringForward('mail', waiting.at)
  await Promise.all(
    due.map(async (mail) => {
      if (now >= mail.give_up_at) return recordFailure(services, mail, 'It could not be sent in time', false)
      const opened = await instance.keyring.open(mail.sealed_message, `mail:${mail.id}`)
      if (!opened) return recordFailure(services, mail, 'It was sealed under another JWT_SECRET')
      return deliver(services, transport, mail, JSON.parse(opened.text))
    }),
  )
}
