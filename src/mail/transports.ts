import type { EmailBinding } from '../settings/bindings.js'
import type { Mailer } from './message.js'

const RESEND_URL = 'https://api.resend.com/emails'
const RESEND_TIMEOUT_MS = 20_000

/** Sends a message. `id` is the same on every try, for services that can drop a repeat. */
export type Transport = (message: Parameters<Mailer>[0], id: string) => Promise<unknown>

function viaBinding(binding: EmailBinding): Transport {
  return (message) => {
    const [, name, email] = /^"?(.*?)"?\s*<(.+)>$/.exec(message.from) ?? []
    return binding.send({ ...message, from: name && email ? { name, email } : (email ?? message.from) })
  }
}

function viaResend(apiKey: string): Transport {
  return async (message, id) => {
    const response = await fetch(RESEND_URL, {
      method: 'POST',
      headers: {
        Authorization: `Bearer ${apiKey}`,
        'Content-Type': 'application/json',
        'Idempotency-Key': id,
        'User-Agent': 'doorward',
      },
      body: JSON.stringify({ ...message, to: [message.to] }),
      signal: AbortSignal.timeout(RESEND_TIMEOUT_MS),
    })
    const reply = await response.text()
    if (!response.ok) throw new Error(`Resend answered ${response.status}: ${reply}`)
  }
}

export function chooseTransport(ways: {
  mailer: Mailer | undefined
  binding: EmailBinding | undefined
  resendApiKey: string | undefined
}): Transport | undefined {
  const { mailer, binding, resendApiKey } = ways
  if (mailer) return async (message) => mailer(message)
  if (binding) return viaBinding(binding)
  return resendApiKey ? viaResend(resendApiKey) : undefined
}
