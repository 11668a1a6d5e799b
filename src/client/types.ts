export interface ClientOptions {
  /** Where Doorward is mounted, with its prefix. Default: the page's origin. */
  baseUrl?: string
  /** Default: `bearer` if `token` is given, else `cookie`. */
  mode?: 'cookie' | 'bearer'
  /** A token from an earlier visit, or an API key. */
  token?: string | null | undefined
  /** In `bearer` mode, told of each new token, and of `undefined` when the session ends. */
  onToken?(token: string | undefined): void
  fetch?(request: Request): Response | Promise<Response>
}

export interface User {
  id: string
  email: string
  username: string
  firstName: string
  lastName: string
  role: string
}

export type Names = Pick<User, 'username' | 'firstName' | 'lastName'>

export interface SignedIn {
  user: User
  token: string
}

export type SignIn = SignedIn | { twoFactorRequired: true; challenge: string }

export type Registered = SignedIn | { user: User; verificationRequired: true }

export interface Done {
  success: true
  message: string
}

export interface Me {
  user: Omit<User, 'firstName' | 'lastName'> & { first_name: string; last_name: string; created_at: number }
  permissions: string[]
  emailVerified: boolean
  twoFactorEnabled: boolean
}

interface Used {
  id: string
  createdAt: number
  lastUsedAt: number | null
}

export interface Session extends Used {
  ipAddress: string | null
  userAgent: string | null
  expiresAt: number
  current: boolean
}

export interface Passkey extends Used {
  name: string
}

export interface Identity extends Used {
  provider: string
  email: string | null
}

export interface ApiKey extends Used {
  name: string
  hint: string
  permissions: string[]
  expiresAt: number
}

/** The password may be left out soon after signing in. */
export interface Confirmed {
  password?: string
}
