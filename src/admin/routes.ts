import type { Route } from '../http/route.js'
import { activityRoutes } from './activity/routes.js'
import { credentialRoutes } from './credentials/routes.js'
import { dashboardRoutes } from './dashboard/routes.js'
import { roleRoutes } from './roles/routes.js'
import { settingsRoutes } from './settings/routes.js'
import { teamRoutes } from './teams/routes.js'
import { assistRoutes } from './users/assist-routes.js'
import { invitationRoutes } from './users/invitations.js'
import { userRoutes } from './users/routes.js'

export const adminRoutes: Route[] = [
  ...dashboardRoutes,
  // Before the users' routes, where `invite` would be taken for an id.
  ...invitationRoutes,
  ...userRoutes,
  ...assistRoutes,
  ...roleRoutes,
  ...teamRoutes,
  ...activityRoutes,
  ...settingsRoutes,
  ...credentialRoutes,
]
