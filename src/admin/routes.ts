import type { Route } from '../http/route.js'
import { dashboardRoutes } from './dashboard/routes.js'
import { invitationRoutes } from './users/invitations.js'

export const adminRoutes: Route[] = [...dashboardRoutes, ...invitationRoutes]
