import { getCookie, setCookie } from 'hono/cookie'
import { equalInConstantTime, randomToken } from '../crypto/bytes.js'
import type { SessionHolder } from '../domain/users/confirm-identity.js'
import { Refusal } from '../errors.js'
import { cookiesAreSecure } from '../http/cookies.js'
import type { Visit } from '../http/route.js'
import { SECOND } from '../settings/durations.js'
import { SettingError } from '../settings/reader.js'
import type { ProviderClient, Secrets } from './protocol.js'

const LIFETIME_SECONDS = 600
/** A longer one would not fit in the cookie. */
const LONGEST_RETURN_ADDRESS = 2000

interface Purpose {
  returnTo: string | undefined
  /** The session that asked to link. The callback does not get its Strict cookie. */
  link?: SessionHolder
}

export type Transaction = Secrets & Purpose & { expiresAt: number }

/** The prefix stops a sibling subdomain from planting a transaction of its own. */
function cookieName({ c, services }: Visit): string {
  return cookiesAreSecure(c, services.settings) ? '__Host-doorward_oauth' : 'doorward_oauth'
}

function keep(visit: Visit, value: string, maxAge: number): void {
  const secure = cookiesAreSecure(visit.c, visit.services.settings)
  // Lax, since the provider's redirect comes from another site.
  setCookie(visit.c, cookieName(visit), value, { httpOnly: true, sameSite: 'Lax', path: '/', secure, maxAge })
}

/** Gives the provider's URL. The secrets are sealed in a cookie, for this provider only; no row is written. */
export async function begin(
  visit: Visit,
  client: ProviderClient,
  { returnTo, link }: Purpose,
): Promise<string> {
  const { origin, prefix, instance, now } = visit.services
  if (!origin) throw new SettingError('PUBLIC_URL', 'is not set, and OAuth needs it for its callback')
  const { id } = client.provider
  const transaction: Transaction = {
    state: randomToken(),
    nonce: randomToken(),
    verifier: randomToken(),
    redirectUri: `${origin}${prefix}/auth/oauth/${id}/callback`,
    returnTo: returnTo && returnTo.length <= LONGEST_RETURN_ADDRESS ? returnTo : undefined,
    link,
    expiresAt: now() + LIFETIME_SECONDS * SECOND,
  }
  const url = await client.authorizationUrl(transaction)
  keep(visit, await instance.keyring.seal(JSON.stringify(transaction), `oauth:${id}`), LIFETIME_SECONDS)
  return url
}

/** A callback that is not this browser's leaves the cookie, so it cannot spoil a sign-in under way. */
export async function resume(visit: Visit, { provider }: ProviderClient): Promise<Transaction> {
  const { c, services } = visit
  const opened = await services.instance.keyring.open(
    getCookie(c, cookieName(visit)) ?? '',
    `oauth:${provider.id}`,
  )
  const transaction: Transaction | undefined = opened && JSON.parse(opened.text)
  if (
    !transaction ||
    services.now() >= transaction.expiresAt ||
    !equalInConstantTime(c.req.query('state') ?? '', transaction.state)
  ) {
    throw new Refusal(400, 'invalid_state', 'This sign-in has expired, or was started in another browser')
  }
  keep(visit, '', 0)
  return transaction
}
