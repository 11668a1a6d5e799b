import { createTransport } from 'nodemailer'
import type { EmailBinding } from '../settings/bindings.js'
import { SettingError } from '../settings/reader.js'

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/

function parseSmtpUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined
  // The value holds a password, so it is not repeated.
  if (!url?.hostname || !/^smtps?:$/.test(url.protocol)) {
    throw new SettingError(
      'SMTP_URL',
      'must look like smtps://user:password@host:465 or smtp://user:password@host:587',
    )
  }
  return url
}

export interface SmtpBinding extends EmailBinding {
  /** Connects and signs in, without sending anything. */
  verify(): Promise<unknown>
}

/** Presents an SMTP server as Cloudflare's `EMAIL` binding. Options in the URL's query win over ours. */
export function smtpBinding(text: string): SmtpBinding {
  const url = parseSmtpUrl(text)
  const defaults = {
    // Without this, whoever sits on the path can strip STARTTLS and read the password and the links.
    requireTLS: !LOOPBACK.test(url.hostname),
    connectionTimeout: 10_000,
    greetingTimeout: 10_000,
    socketTimeout: 20_000,
  }
  for (const [name, value] of Object.entries(defaults)) {
    if (!url.searchParams.has(name)) url.searchParams.set(name, String(value))
  }
  const transport = createTransport(url.href)
  return {
    send: ({ from, ...message }) =>
      transport.sendMail({
        ...message,
        from: typeof from === 'string' ? from : { name: from.name, address: from.email },
      }),
    verify: () => transport.verify(),
  }
}
