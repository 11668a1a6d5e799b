import { activeUser } from '../../domain/users/users.js'
import { page, redirect } from '../../http/replies.js'
import { type Route, route } from '../../http/route.js'
import { ConsolePage, Section } from '../../ui/console-page.js'

export const dashboardRoutes: Route[] = [
  route({
    method: 'GET',
    path: '/admin',
    access: 'signed-in',
    summary: 'Leads to the dashboard',
    handle: (visit) => redirect(visit.c, visit.href('/admin/dashboard')),
  }),

  route({
    method: 'GET',
    path: '/admin/dashboard',
    access: 'signed-in',
    summary: 'The dashboard',
    async handle(visit) {
      const { principal, services } = visit
      const user = await activeUser(services.db, principal.userId)
      return page(
        visit,
        <ConsolePage
          visit={visit}
          menu="/admin/dashboard"
          title="Dashboard"
          lead={`Welcome, ${user.first_name}.`}
        >
          <Section title="Your access" lead={`Your role is ${principal.role}.`}>
            <p class="actions">
              {[...principal.permissions].map((name) => (
                <span class="badge">{name}</span>
              ))}
            </p>
          </Section>
        </ConsolePage>,
      )
    },
  }),
]
