import * as z from 'zod/mini'
import { signOut } from '../../domain/sessions/end.js'
import { clearAuthCookie, sentToken } from '../../http/cookies.js'
import { arrivedFromElsewhere, isCrossOrigin } from '../../http/origin.js'
import { done, page, redirectWithNotice } from '../../http/replies.js'
import { type Page, type Route, route, type Visit } from '../../http/route.js'
import { DoorPage } from '../../ui/door-page.js'
import { Submit } from '../../ui/forms.js'

const LOGGED_OUT = 'You have been logged out successfully'

async function logOut({ c, services }: Visit): Promise<void> {
  const sent = sentToken(c)
  if (sent) await signOut(services, sent.token)
  clearAuthCookie(c, services.settings)
}

function AskFirst({ visit }: { visit: Visit }): Page {
  return (
    <DoorPage
      frame={visit}
      title="Sign out?"
      lead="Another site sent you here."
      foot={<a href={visit.href('/admin')}>Stay signed in</a>}
    >
      <form method="post" action={visit.href('/auth/logout')}>
        <Submit wide>Sign out</Submit>
      </form>
    </DoorPage>
  )
}

export const logoutRoutes: Route[] = [
  route({
    method: 'POST',
    path: '/auth/logout',
    access: 'token',
    summary: 'End this session',
    reply: { body: z.object({ message: z.string() }) },
    async handle(visit) {
      await logOut(visit)
      return done(visit, {
        redirect: '/auth/login',
        message: LOGGED_OUT,
        json: { message: 'Logged out successfully' },
      })
    },
  }),

  route({
    method: 'GET',
    path: '/auth/logout',
    access: 'public',
    summary: 'End this session from a link',
    async handle(visit) {
      const { c, services } = visit
      const prefetch = c.req.method === 'HEAD' || c.req.header('sec-purpose') !== undefined
      if (prefetch || isCrossOrigin(c, services.settings) || arrivedFromElsewhere(c, services.settings)) {
        return page(visit, <AskFirst visit={visit} />)
      }
      await logOut(visit)
      return redirectWithNotice(visit, '/auth/login', LOGGED_OUT)
    },
  }),
]
