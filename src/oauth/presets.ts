import * as z from 'zod/mini'
import type { ClientOptions, Provider } from './provider.js'

const OIDC_SCOPE = 'openid email profile'
const POSTED = { authMethod: 'client_secret_post' } as const

export interface OidcOptions extends ClientOptions {
  /** Names the provider in paths: `/auth/oauth/<id>/callback`. */
  id: string
  /** Shown on the button. Default: the id. */
  label?: string | undefined
  /** Exactly as the provider's discovery document spells it. */
  issuer: string
  /** Default: Basic, unless the provider does not offer it. */
  authMethod?: Provider['authMethod']
}

/** Any OpenID Connect provider, by discovery. */
export function oidc(options: OidcOptions): Provider {
  return { ...options, label: options.label ?? options.id, scope: OIDC_SCOPE }
}

export function google(options: ClientOptions): Provider {
  const issuer = 'https://accounts.google.com'
  return {
    ...oidc({ ...options, ...POSTED, id: 'google', label: 'Google', issuer }),
    issuerFor: (iss) => (iss === 'accounts.google.com' ? issuer : undefined),
    // Any other address was checked once, and may have changed hands since.
    vouchesForEmail: ({ email, email_verified, hd }) =>
      email_verified === true && (Boolean(hd) || /@gmail\.com$/i.test(String(email))),
  }
}

/** `url` is that of a self-managed GitLab. */
export function gitlab({
  url = 'https://gitlab.com',
  ...options
}: ClientOptions & { url?: string | undefined }): Provider {
  return oidc({ ...options, ...POSTED, id: 'gitlab', label: 'GitLab', issuer: url.replace(/\/$/, '') })
}

const MICROSOFT = 'https://login.microsoftonline.com'
const PERSONAL_TENANT = '9188040d-6c67-4c5b-b112-36a304b66dad'
const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/

export function isTenant(tenant: string): boolean {
  return ['common', 'organizations', 'consumers'].includes(tenant) || GUID.test(tenant)
}

function admitsTenant(configured: string, tenant: string): boolean {
  if (configured === 'organizations') return tenant !== PERSONAL_TENANT
  return configured === 'common' || tenant === (configured === 'consumers' ? PERSONAL_TENANT : configured)
}

/** `tenant` is a tenant id, `organizations`, `consumers` or `common`. */
export function microsoft({
  tenant = 'common',
  ...options
}: ClientOptions & { tenant?: string | undefined }): Provider {
  if (!isTenant(tenant))
    throw new TypeError('tenant must be a lower-case tenant id, "organizations", "consumers" or "common"')
  const base = `${MICROSOFT}/${tenant}`
  const issuer = `${base}/v2.0`
  return {
    ...oidc({ ...options, ...POSTED, id: 'microsoft', label: 'Microsoft', issuer }),
    // Not discovered: the shared endpoints' documents hold a template where the issuer should be.
    server: {
      issuer,
      authorization_endpoint: `${base}/oauth2/v2.0/authorize`,
      token_endpoint: `${base}/oauth2/v2.0/token`,
      jwks_uri: `${base}/discovery/v2.0/keys`,
    },
    issuerFor(iss) {
      const own = iss.split('/')[3] ?? ''
      return GUID.test(own) && iss === `${MICROSOFT}/${own}/v2.0` && admitsTenant(tenant, own)
        ? iss
        : undefined
    },
    // A tenant's admin can put any address in `email`.
    vouchesForEmail: (claims) => claims.xms_edov === true,
  }
}

const githubUser = z.object({ id: z.number(), login: z.string(), name: z.nullish(z.string()) })
const githubEmails = z.array(z.object({ email: z.string(), primary: z.boolean(), verified: z.boolean() }))

export function github(options: ClientOptions): Provider {
  const issuer = 'https://github.com/login/oauth'
  return {
    ...options,
    ...POSTED,
    id: 'github',
    label: 'GitHub',
    issuer,
    scope: 'user:email',
    server: {
      issuer,
      authorization_endpoint: `${issuer}/authorize`,
      token_endpoint: `${issuer}/access_token`,
    },
    async loadClaims(get) {
      const [user, emails] = await Promise.all([
        get('https://api.github.com/user'),
        get('https://api.github.com/user/emails'),
      ])
      const { id, login, name } = githubUser.parse(user)
      const primary = githubEmails.parse(emails).find((email) => email.primary)
      return {
        iss: issuer,
        sub: String(id),
        preferred_username: login,
        name,
        email: primary?.email,
        email_verified: primary?.verified,
      }
    },
  }
}
