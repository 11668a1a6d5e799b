import type {
  ApiKey,
  ClientOptions,
  Confirmed,
  Done,
  Identity,
  Me,
  Names,
  Passkey,
  Registered,
  Session,
  SignedIn,
  SignIn,
} from './types.js'

export type { ApiKey, ClientOptions, Identity, Me, Passkey, Session, SignIn, User } from './types.js'

interface ErrorBody {
  error?: string
  code?: string
  fields?: Record<string, string>
}

/** A refusal. `code` is stable; it is `http_error` when the reply was not Doorward's. */
export class DoorwardError extends Error {
  override readonly name = 'DoorwardError'
  readonly status: number
  readonly code: string
  readonly fields: Record<string, string>
  /** Seconds. */
  readonly retryAfter: number | undefined

  constructor({ status, headers }: Response, body?: ErrorBody) {
    super(body?.error ?? `Unexpected reply with status ${status}`)
    this.status = status
    this.code = body?.code ?? 'http_error'
    this.fields = body?.fields ?? {}
    this.retryAfter = Number(headers.get('Retry-After')) || undefined
  }
}

function bodyOf<T>(response: Response): Promise<(T & ErrorBody) | undefined> {
  return response.json().catch(() => undefined)
}

async function read<T>(response: Response): Promise<T> {
  const body = await bodyOf<T>(response)
  if (response.ok && body) return body
  throw new DoorwardError(response, body)
}

/**
 * A client for Doorward's routes, with a `fetch` that is signed in for yours.
 *
 * @example const auth = createClient({ baseUrl: 'https://auth.example.com' })
 */
export function createClient(options: ClientOptions = {}) {
  const { origin, pathname } = new URL(options.baseUrl ?? '/', globalThis.location?.href)
  const root = `${origin}${pathname.replace(/\/$/, '')}/auth/`
  const bearer = options.mode ? options.mode === 'bearer' : 'token' in options
  const transport = options.fetch ?? fetch
  let token = (bearer && options.token) || undefined
  // A late reply must not undo a sign-in or sign-out, so both are counted, as are new tokens.
  let signIns = 0
  let renewals = 0
  let refreshing: Promise<void> | undefined

  function keep(fresh: string | undefined): void {
    renewals++
    if (!bearer || fresh === token) return
    token = fresh
    options.onToken?.(fresh)
  }

  async function send(request: Request, withCookies = !bearer): Promise<Response> {
    const asOf = signIns
    const signed = new Request(request, { credentials: withCookies ? 'include' : 'omit' })
    if (token) signed.headers.set('Authorization', `Bearer ${token}`)
    const response = await transport(signed)
    const fresh = response.headers.get('X-New-Token')
    if (fresh && asOf === signIns && new URL(response.url || origin).origin === origin) keep(fresh)
    return response
  }

  function refresh(): Promise<void> {
    const asOf = signIns
    refreshing ??= send(new Request(`${root}refresh`, { method: 'POST' }))
      .then(async (response) => {
        const body = await bodyOf<{ token?: string }>(response.clone())
        if (asOf === signIns && (response.ok || response.status === 401)) keep(body?.token)
        await read(response)
      })
      .finally(() => {
        refreshing = undefined
      })
    return refreshing
  }

  async function sendRefreshing(request: Request, withCookies?: boolean): Promise<Response> {
    const [asOf, renewalsBefore] = [signIns, renewals]
    const response = await send(request.clone(), withCookies)
    if (response.status !== 401 || (await bodyOf(response.clone()))?.code !== 'invalid_token') return response
    if (renewalsBefore === renewals) {
      try {
        await refresh()
      } catch (error) {
        if (error instanceof DoorwardError && error.status === 401) return response
        throw error
      }
    }
    // What one user asked for is never repeated as another.
    return asOf === signIns && (token || !bearer) ? send(request, withCookies) : response
  }

  async function call<T = Done>(
    method: string,
    path: string,
    input?: object,
    withCookies?: boolean,
  ): Promise<T> {
    const init = input && { headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(input) }
    return read(await sendRefreshing(new Request(root + path, { method, ...init }), withCookies))
  }

  async function enter<T extends object = SignIn>(path: string, input: object): Promise<T> {
    const result = await call<T>('POST', path, input)
    if ('token' in result) {
      signIns++
      keep(String(result.token))
    }
    return result
  }

  const post =
    <Input extends object, Output = Done>(path: string) =>
    (input: Input) =>
      call<Output>('POST', path, input)
  const remove = (path: string) => (id: string, input?: Confirmed) =>
    call('DELETE', `${path}/${encodeURIComponent(id)}`, input)
  type Email = { email: string }
  type Link = { token: string }
  type NewPassword = Link & { password: string; confirmPassword: string }
  type Code = { code: string }
  type RecoveryCodes = { recoveryCodes: string[] }

  return {
    /** The token in use, in `bearer` mode. */
    get token(): string | undefined {
      return token
    },
    /** Like `fetch`, relative to Doorward's origin. A request to any other origin is passed on untouched. */
    async fetch(input: string | URL | Request, init?: RequestInit): Promise<Response> {
      const request = new Request(input instanceof Request ? input : new URL(input, origin), init)
      return new URL(request.url).origin === origin ? sendRefreshing(request) : transport(request)
    },
    register: (input: Email & Names & { password: string }) => enter<Registered>('register', input),
    login: (input: Email & { password: string }) => enter('login', input),
    async logout(): Promise<void> {
      await call('POST', 'logout')
      signIns++
      keep(undefined)
    },
    refresh,
    me: () => call<Me>('GET', 'me'),
    updateProfile: (input: Partial<Names>) => call<Me>('PATCH', 'me', input),
    changePassword: post<{ currentPassword?: string; newPassword: string }>('change-password'),
    changeEmail: post<Email & Confirmed>('change-email'),
    requestPasswordReset: post<Email>('request-password-reset'),
    resetPassword: post<NewPassword>('reset-password'),
    verifyEmail: post<Link>('verify-email'),
    resendVerification: post<Partial<Email>>('resend-verification'),
    acceptInvitation: (input: NewPassword & { username: string }) => enter('accept-invitation', input),
    sessions: {
      list: () => call<{ sessions: Session[] }>('GET', 'sessions'),
      end: (id: string) => remove('sessions')(id),
      endOthers: () => call('DELETE', 'sessions'),
    },
    twoFactor: {
      setup: post<Confirmed, { secret: string; uri: string; qrSvg: string }>('2fa/setup'),
      enable: post<Code, RecoveryCodes>('2fa/enable'),
      verify: (input: Code & { challenge: string }) => enter<SignedIn>('2fa/verify', input),
      renewRecoveryCodes: post<Code & Confirmed, RecoveryCodes>('2fa/recovery-codes'),
      disable: post<Code & Confirmed>('2fa/disable'),
    },
    magicLink: {
      request: post<Email & { redirect?: string }>('magic-link/request'),
      verify: (input: Link) => enter('magic-link/verify', input),
    },
    otp: {
      request: post<Email>('otp/request'),
      verify: (input: Email & Code) => enter('otp/verify', input),
    },
    apiKeys: {
      create: post<
        Confirmed & { name: string; permissions: string[]; expiresIn?: number | string },
        { id: string; key: string; expiresAt: number }
      >('api-keys'),
      list: () => call<{ apiKeys: ApiKey[] }>('GET', 'api-keys'),
      remove: remove('api-keys'),
    },
    passkeys: {
      async register({ name, password }: Confirmed & { name?: string } = {}): Promise<{ passkey: Passkey }> {
        const publicKey = PublicKeyCredential.parseCreationOptionsFromJSON(
          await call('POST', 'passkeys/register/options', { password }),
        )
        return call('POST', 'passkeys/register', {
          name,
          response: await navigator.credentials.create({ publicKey }),
        })
      },
      async login(): Promise<SignIn> {
        const publicKey = PublicKeyCredential.parseRequestOptionsFromJSON(
          await call('POST', 'passkeys/login/options', {}),
        )
        return enter('passkeys/login', { response: await navigator.credentials.get({ publicKey }) })
      },
      list: () => call<{ passkeys: Passkey[] }>('GET', 'passkeys'),
      rename: (id: string, name: string) => call('PATCH', `passkeys/${encodeURIComponent(id)}`, { name }),
      remove: remove('passkeys'),
    },
    oauth: {
      /** Where to send the browser. It comes back signed in by cookie. */
      url: (provider: string, redirect?: string) =>
        `${root}oauth/${encodeURIComponent(provider)}${redirect ? `?${new URLSearchParams({ redirect })}` : ''}`,
      link: (provider: string, input: Confirmed & { redirect?: string } = {}) =>
        call<{ url: string }>('POST', `oauth/${encodeURIComponent(provider)}/link`, input, true),
      list: () => call<{ identities: Identity[] }>('GET', 'identities'),
      unlink: remove('identities'),
    },
  }
}

export type Client = ReturnType<typeof createClient>
