import type { Services, Step } from '../services.js'
import { type SignInResult, signIn } from '../sessions/sign-in.js'
import { claimAddress } from '../users/prove-address.js'
import { hasSecondFactor, type UserRow } from '../users/users.js'
import type { ExternalIdentity } from './identities.js'

interface ByAddress {
  method: string
  /** Spends the link or code. */
  steps?: Step[]
  /** To be linked to the account. */
  identity?: ExternalIdentity
}

/** Signs in someone who has shown that the account's address is theirs. */
export async function signInByAddress(
  services: Services,
  user: UserRow,
  { method, steps = [], identity }: ByAddress,
): Promise<SignInResult> {
  const address = { email: user.email, identity }
  if (hasSecondFactor(user)) {
    // The proof waits in the challenge, and is acted on when that is answered.
    return signIn(services, { ...user, email_verified: 1 }, { method, steps, address })
  }
  const claimed = await claimAddress(services, user, address)
  return signIn(services, claimed.user, { method, steps: [...steps, ...claimed.steps] })
}
