import * as z from 'zod/mini'
import { refreshablePrincipal } from '../../domain/access/resolve.js'
import { extendSession } from '../../domain/sessions/session-tokens.js'
import { invalidToken } from '../../errors.js'
import { authenticationRequired } from '../../guards/identify.js'
import { sentToken, setAuthCookie } from '../../http/cookies.js'
import { type Route, route } from '../../http/route.js'

export const refreshRoute: Route = route({
  method: 'POST',
  path: '/auth/refresh',
  access: 'token',
  summary: 'Swap a valid or recently expired token for a new one',
  reply: { body: z.object({ token: z.string(), expiresIn: z.number() }) },
  async handle({ c, services }) {
    const sent = sentToken(c)
    if (!sent) throw authenticationRequired()
    const principal = await refreshablePrincipal(services.instance, sent.token)
    if (!principal) throw invalidToken()
    const { token, expiresIn } = await extendSession(services.instance, principal, services.client)
    setAuthCookie(c, services.settings, token, expiresIn)
    return c.json({ token, expiresIn })
  },
})
