import { EVERYONE, SIGNED_IN } from '../../support/callers.js'
import { allMethods } from '../../support/hosts/methods.js'
import { METHODS_APP } from '../../support/methods.js'

const UPDATERS = ['custom', 'admin']

export const config = allMethods()
export const app = METHODS_APP
export const routes = {
  'GET /auth/magic-link/request': EVERYONE,
  'POST /auth/magic-link/request': EVERYONE,
  'GET /auth/magic-link/verify': EVERYONE,
  'POST /auth/magic-link/verify': EVERYONE,
  'GET /auth/otp/request': EVERYONE,
  'POST /auth/otp/request': EVERYONE,
  'POST /auth/otp/verify': EVERYONE,
  'GET /auth/assets/passkeys.js': EVERYONE,
  'POST /auth/passkeys/login/options': EVERYONE,
  'POST /auth/passkeys/login': EVERYONE,
  'GET /auth/oauth/:provider': EVERYONE,
  'GET /auth/oauth/:provider/callback': EVERYONE,
  'GET /admin/profile/api-keys/new': SIGNED_IN,
  'POST /auth/api-keys': SIGNED_IN,
  'GET /auth/api-keys': SIGNED_IN,
  'DELETE /auth/api-keys/:id': SIGNED_IN,
  'POST /auth/passkeys/register/options': SIGNED_IN,
  'POST /auth/passkeys/register': SIGNED_IN,
  'GET /auth/passkeys': SIGNED_IN,
  'PATCH /auth/passkeys/:id': SIGNED_IN,
  'DELETE /auth/passkeys/:id': SIGNED_IN,
  'POST /auth/oauth/:provider/link': SIGNED_IN,
  'GET /auth/identities': SIGNED_IN,
  'DELETE /auth/identities/:id': SIGNED_IN,
  'GET /admin/users/:id/credentials': UPDATERS,
  'DELETE /admin/users/:id/passkeys/:credentialId': UPDATERS,
  'DELETE /admin/users/:id/identities/:credentialId': UPDATERS,
  'DELETE /admin/users/:id/api-keys/:credentialId': UPDATERS,
}
