import type { Context } from 'hono'
import { Refusal, report } from '../errors.js'
import { SettingError } from '../settings/reader.js'

/** What the caller is told of any error. The operator is told of those that are not the caller's doing. */
export function toRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) {
    if (error.status >= 500) report(error.message, error.cause)
    return error
  }
  if (error instanceof SettingError) {
    report(error.message)
    return new Refusal(
      500,
      'misconfigured',
      `The setting ${error.setting} is missing or wrong. See the server's log`,
    )
  }
  report('Unexpected error', error instanceof Error ? error.stack : error)
  return new Refusal(500, 'internal_error', 'Something went wrong on our side')
}

export function setRefusalHeaders(c: Context, { status, retryAfterSeconds }: Refusal): void {
  if (retryAfterSeconds !== undefined) c.header('Retry-After', String(retryAfterSeconds))
  if (status === 401) c.header('WWW-Authenticate', 'Bearer')
}

export function refusalAsJson(c: Context, refusal: Refusal): Response {
  setRefusalHeaders(c, refusal)
  return c.json({ error: refusal.message, code: refusal.code, fields: refusal.fields }, refusal.status)
}
