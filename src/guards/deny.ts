import type { Context } from 'hono'
import { html } from 'hono/html'
import { instanceForGuard } from '../domain/instance.js'
import { Refusal } from '../errors.js'
import { refusalAsJson, startRefusal, toRefusal } from '../http/errors.js'
import { pathAndQuery, wantsHtml } from '../http/request.js'

const ENROLMENT_REQUIRED = 'two_factor_enrolment_required'

export function enrolmentRequired(): Refusal {
  return new Refusal(403, ENROLMENT_REQUIRED, 'Your role requires two-factor authentication. Set it up first')
}

export function insufficientRole(): Refusal {
  return new Refusal(403, 'insufficient_role', 'Insufficient permissions')
}

/** Where a browser can put this refusal right, if anywhere. */
export function wayForward(c: Context, refusal: Refusal, prefix: string): string | undefined {
  if (refusal.code === ENROLMENT_REQUIRED) return `${prefix}/admin/profile/two-factor`
  if (refusal.code !== 'authentication_required' && refusal.code !== 'invalid_token') return undefined
  const comeBack = c.req.method === 'GET' ? `?redirect=${encodeURIComponent(pathAndQuery(c))}` : ''
  return `${prefix}/auth/login${comeBack}`
}

/** A guard's answer on a host's route. The page is bare so that guards alone carry no page code. */
export async function deny(c: Context, error: unknown, mountedAt?: string): Promise<Response> {
  const refusal = toRefusal(error)
  if (!wantsHtml(c)) return refusalAsJson(c, refusal)
  const prefix = mountedAt || (refusal.status === 500 ? '' : instanceForGuard(c.env).settings.publicPath)
  const location = wayForward(c, refusal, prefix)
  if (location) return c.redirect(location, c.req.method === 'GET' || c.req.method === 'POST' ? 302 : 303)
  startRefusal(c, refusal)
  return c.html(
    html`<!doctype html><html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1"><title>${refusal.message}</title>
<link rel="stylesheet" href="${prefix}/auth/assets/doorward.css"></head>
<body><main class="door"><div class="card"><h1>${refusal.message}</h1>
<p><a href="${prefix}/admin">Go to your account</a></p></div></main></body></html>`,
    refusal.status,
  )
}
