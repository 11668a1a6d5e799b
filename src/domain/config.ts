import type { Mailer, MailTemplate } from '../mail/message.js'
import { type Brand, type Branding, resolveBrand } from '../settings/branding.js'
import type { ActivityEvent } from './activity/log.js'
import { checkRateLimits, type RateLimits } from './limits/rules.js'
import { checkPermissionDefinitions, type PermissionDefinition } from './permissions/definitions.js'

export interface Registration {
  email: string
  /** How the person is signing up: `password`, or another configured method. */
  method: string
}

export interface Hooks {
  /** Return a sentence to refuse the registration with. Invitations and admins are not asked about. */
  beforeRegister?(registration: Registration): string | undefined | Promise<string | undefined>
  /** Called after each entry Doorward logs has been stored. It cannot delay or fail the request. */
  onActivity?(event: ActivityEvent): unknown
}

/** What cannot be a string in the environment. */
export interface CoreConfig {
  branding?: Branding
  mailer?: Mailer
  mailTemplate?: MailTemplate
  /** The app's own permissions, beside the built-in ones. */
  permissions?: PermissionDefinition[]
  rateLimits?: RateLimits
  hooks?: Hooks
}

export interface Config extends CoreConfig {
  brand: Brand
}

/** Throws on a mistake, so that it shows at start-up. */
export function resolveConfig(config: CoreConfig = {}): Config {
  checkPermissionDefinitions(config.permissions ?? [])
  checkRateLimits(config.rateLimits ?? {})
  return { ...config, brand: resolveBrand(config.branding) }
}
