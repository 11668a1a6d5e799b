import { mailProblem } from '../domain/mail/outbox.js'
import type { Services } from '../domain/services.js'
import { adminExists, firstAdminIsFree } from '../domain/users/register.js'
import { isMadeUp } from './env.js'

/** Tells the operator what is missing, and how to make the first admin. */
export async function announce(services: Services, localUrl: string): Promise<void> {
  const { settings, prefix } = services
  const problem = settings.development ? undefined : mailProblem(services)
  if (problem) {
    console.warn(
      `[doorward] No mail will be sent: ${problem}. Password resets and email verification will not work; ` +
        'admins can still hand out invitation links.',
    )
  }
  if (await adminExists(services)) return
  const page = `${settings.publicOrigin ?? localUrl}${prefix}/auth/register`
  const { setupToken } = settings
  if (firstAdminIsFree(services)) {
    console.log(`Next: open ${page} and create the first account. It becomes the admin.`)
  } else if (setupToken && isMadeUp(setupToken)) {
    console.log(`Next: create the first admin at ${page}?setup_token=${setupToken}`)
  } else {
    console.log(`Next: create the first admin at ${page}, giving the value of SETUP_TOKEN.`)
  }
}
