import { createAuthApp } from '../../../src/index.js'
import { github, oauth } from '../../../src/oauth/index.js'
import { passkeys } from '../../../src/passkeys/index.js'

/** The configuration under which every route exists. No test starts a sign-in with its provider. */
export function everyMethod() {
  return { passkeys: passkeys(), oauth: oauth([github({ clientId: 'unused', clientSecret: 'unused' })]) }
}

export function createHost() {
  return createAuthApp(everyMethod())
}
