import { ADMIN, SIGNED_IN } from '../../support/callers.js'

const CUSTOM_AND_ADMIN = ['custom', 'admin']

export const routes = {
  'GET /admin': SIGNED_IN,
  'GET /admin/dashboard': SIGNED_IN,

  'GET /admin/users': SIGNED_IN,
  'GET /admin/users/:id': SIGNED_IN,
  'GET /admin/users/new': ADMIN,
  'POST /admin/users': ADMIN,
  'GET /admin/users/invite': ADMIN,
  'POST /admin/users/invite': ADMIN,
  'POST /admin/users/:id/resend-invitation': ADMIN,
  'DELETE /admin/users/:id/invitation': ADMIN,
  'PATCH /admin/users/:id': CUSTOM_AND_ADMIN,
  'GET /admin/users/:id/sessions': CUSTOM_AND_ADMIN,
  'DELETE /admin/users/:id/sessions': CUSTOM_AND_ADMIN,
  'DELETE /admin/users/:id/2fa': CUSTOM_AND_ADMIN,
  'DELETE /admin/users/:id/lock': CUSTOM_AND_ADMIN,
  'POST /admin/users/:id/password-reset': CUSTOM_AND_ADMIN,
  'DELETE /admin/users/:id': ADMIN,

  'GET /admin/permissions': ADMIN,
  'GET /admin/roles': ADMIN,
  'POST /admin/roles': ADMIN,
  'PATCH /admin/roles': ADMIN,
  'PUT /admin/roles/:name': ADMIN,
  'DELETE /admin/roles/:name': ADMIN,

  'GET /admin/teams': ADMIN,
  'POST /admin/teams': ADMIN,
  'GET /admin/teams/:id': ADMIN,
  'PATCH /admin/teams/:id': ADMIN,
  'DELETE /admin/teams/:id': ADMIN,
  'POST /admin/teams/:id/members': ADMIN,
  'PUT /admin/teams/:id/members/:userId': ADMIN,
  'DELETE /admin/teams/:id/members/:userId': ADMIN,

  'GET /admin/activity-logs': CUSTOM_AND_ADMIN,
  'GET /admin/activity-logs/export': CUSTOM_AND_ADMIN,
  'GET /admin/settings': ADMIN,
  'PUT /admin/settings': ADMIN,
}
