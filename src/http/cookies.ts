import type { Context } from 'hono'
import { getCookie, setCookie } from 'hono/cookie'
import type { Site } from '../settings/settings.js'
import { isHttps } from './client.js'

export const AUTH_COOKIE = 'auth_token'

/** Browsers keep no cookie longer than this, and Hono refuses to ask for more. */
const LONGEST_COOKIE_SECONDS = 400 * 86_400

/** The first cookie of our name, if it needs no decoding. Reading it so saves a quarter of a warm guard's time. */
const PLAIN_TOKEN = /(?:^|;)[ \t]*auth_token=([\w.-]+(?=;|$))?/

export interface SentToken {
  token: string
  viaCookie: boolean
}

export function sentToken(c: Context): SentToken | undefined {
  const header = c.req.header('authorization')
  if (header !== undefined && /^bearer(\s|$)/i.test(header))
    return { token: header.slice(7).trim(), viaCookie: false }
  const token = PLAIN_TOKEN.exec(c.req.header('cookie') ?? '')?.[1] ?? getCookie(c, AUTH_COOKIE)
  return token ? { token, viaCookie: true } : undefined
}

export function cookiesAreSecure(c: Context, site: Site): boolean {
  return isHttps(c, site) || (!site.publicOrigin && !site.development)
}

/** Sets a cookie that scripts and other sites cannot use. A lifetime of 0 removes it. */
export function setPrivateCookie(c: Context, site: Site, name: string, value: string, seconds: number): void {
  setCookie(c, name, value, {
    httpOnly: true,
    sameSite: 'Strict',
    path: '/',
    secure: cookiesAreSecure(c, site),
    maxAge: Math.max(0, Math.min(Math.floor(seconds), LONGEST_COOKIE_SECONDS)),
  })
}

export function setAuthCookie(c: Context, site: Site, token: string, seconds: number): void {
  setPrivateCookie(c, site, AUTH_COOKIE, token, seconds)
}

export function clearAuthCookie(c: Context, site: Site): void {
  setAuthCookie(c, site, '', 0)
}
