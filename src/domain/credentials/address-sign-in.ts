import type { Services, Step } from '../services.js'
import { type SignInResult, signIn } from '../sessions/sign-in.js'
import { claimAddress } from '../users/prove-address.js'
import { hasSecondFactor, type UserRow } from '../users/users.js'
import { type ExternalIdentity, linkIdentity } from './identities.js'

interface ByAddress {
  method: string
  /** Spends the link or code. */
  steps?: Step[]
  /** To be linked to the account, once any second factor is passed. */
  identity?: ExternalIdentity
}

/** Signs in someone who has shown that the account's address is theirs. */
export async function signInByAddress(
  services: Services,
  user: UserRow,
  { method, steps = [], identity }: ByAddress,
): Promise<SignInResult> {
  const claimed = await claimAddress(services, user)
  const linking = identity && !hasSecondFactor(user) ? await linkIdentity(services, user, identity) : []
  return signIn(services, claimed.user, { method, identity, steps: [...steps, ...claimed.steps, ...linking] })
}
