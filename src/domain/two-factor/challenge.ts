import { Refusal } from '../../errors.js'
import type { Services } from '../services.js'
import { type Proof, type SignInResult, signIn } from '../sessions/sign-in.js'
import { findToken, type OneTimeToken, spendToken } from '../tokens/one-time.js'
import { claimAddress } from '../users/prove-address.js'
import { findUserById, hasSecondFactor, type UserRow } from '../users/users.js'
import { checkSecondFactor, wrongCode } from './check-code.js'

function invalidChallenge(): Refusal {
  return new Refusal(401, 'invalid_challenge', 'This sign-in has expired or is already finished')
}

/** Changes nothing. */
export async function openChallenge(
  services: Services,
  challenge: string,
): Promise<{ token: OneTimeToken; user: UserRow }> {
  const token = await findToken(services, 'second-factor', challenge)
  const user = token?.user_id ? await findUserById(services.db, token.user_id) : undefined
  if (!token || services.now() >= token.expires_at || user?.is_active !== 1 || !hasSecondFactor(user)) {
    throw invalidChallenge()
  }
  return { token, user }
}

/** The second step of a sign-in. A wrong code leaves the challenge good for another try. */
export async function answerChallenge(
  services: Services,
  challenge: string,
  code: string,
): Promise<SignInResult> {
  const { token, user } = await openChallenge(services, challenge)
  const spendCode = await checkSecondFactor(services, user, code, {
    wrong: wrongCode(401),
    failedAction: 'user.login_failed',
  })
  const { method, address }: Pick<Proof, 'method' | 'address'> = JSON.parse(token.data ?? '{}')
  const claimed = address ? await claimAddress(services, user, address) : { user, steps: [] }
  const steps = [...spendToken(token, invalidChallenge()), ...spendCode, ...claimed.steps]
  return signIn(services, claimed.user, { method, twoFactors: true, steps })
}
