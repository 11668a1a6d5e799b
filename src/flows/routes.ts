import type { Route } from '../http/route.js'
import { accountRoutes } from './account/routes.js'
import { apiKeyRoutes } from './api-keys/routes.js'
import { developmentRoutes } from './development/routes.js'
import { invitationRoutes } from './invitation/routes.js'
import { loginRoutes } from './login/routes.js'
import { mailedSignInRoutes } from './mailed-sign-in/routes.js'
import { passwordResetRoutes } from './password-reset/routes.js'
import { registerRoutes } from './register/routes.js'
import { checkRoute } from './session/check.js'
import { logoutRoutes } from './session/logout.js'
import { refreshRoute } from './session/refresh.js'
import { twoFactorRoutes } from './two-factor/routes.js'
import { verifyEmailRoutes } from './verify-email/routes.js'

export const flowRoutes: Route[] = [
  ...loginRoutes,
  ...registerRoutes,
  ...logoutRoutes,
  refreshRoute,
  checkRoute,
  ...invitationRoutes,
  ...passwordResetRoutes,
  ...verifyEmailRoutes,
  ...twoFactorRoutes,
  ...accountRoutes,
  ...mailedSignInRoutes,
  ...apiKeyRoutes,
  ...developmentRoutes,
]
