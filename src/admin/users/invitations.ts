import * as z from 'zod/mini'
import {
  cancelInvitation,
  type Invitation,
  invite,
  resendInvitation,
} from '../../domain/users/invitations.js'
import { publicUser } from '../../domain/users/users.js'
import * as field from '../../http/fields.js'
import { successReply, userReply } from '../../http/reply-schemas.js'
import { pathParameter, type Route, route } from '../../http/route.js'

const invitationReply = z.object({
  success: z.literal(true),
  user: userReply,
  invitation_link: z.optional(z.string()),
})

function describe({ user, link }: Invitation): z.output<typeof invitationReply> {
  return { success: true, user: publicUser(user), invitation_link: link }
}

export const invitationRoutes: Route[] = [
  route({
    method: 'POST',
    path: '/admin/users/invite',
    access: 'users.create',
    summary: 'Invite someone by mail',
    input: z.object({
      email: field.email,
      firstName: field.name('First name'),
      lastName: field.name('Last name'),
      role: z._default(field.required('Role'), 'viewer'),
    }),
    reply: { status: 201, body: invitationReply },
    handle: async ({ c, services, principal }, invitee) =>
      c.json(describe(await invite(services, principal, invitee)), 201),
  }),

  route({
    method: 'POST',
    path: '/admin/users/:id/resend-invitation',
    access: 'users.create',
    summary: 'Replace an invitation link and mail it',
    reply: { body: invitationReply },
    async handle(visit) {
      return visit.c.json(
        describe(await resendInvitation(visit.services, visit.principal, pathParameter(visit, 'id'))),
      )
    },
  }),

  route({
    method: 'DELETE',
    path: '/admin/users/:id/invitation',
    access: 'users.create',
    summary: 'Cancel an invitation',
    reply: { body: successReply },
    async handle(visit) {
      await cancelInvitation(visit.services, visit.principal, pathParameter(visit, 'id'))
      return visit.c.json({ success: true, message: 'The invitation has been cancelled' })
    },
  }),
]
