import { base64url, exportJWK, generateKeyPair, SignJWT } from 'jose'
import { github, gitlab, google, microsoft, oauth, oidc } from '../../../src/oauth/index.js'
import { passkeys } from '../../../src/passkeys/index.js'
import { createHost as createDefaultHost } from './default.js'

let keys: CryptoKeyPair[] | undefined

/** Stands in for every provider, in memory. A code is the JSON of what the provider should answer. */
async function providers(address, init) {
  keys ??= [await generateKeyPair('RS256'), await generateKeyPair('RS256')]
  const { origin, pathname } = new URL(address)
  const decode = (text) => JSON.parse(new TextDecoder().decode(base64url.decode(text)))
  if (pathname.endsWith('openid-configuration')) {
    const issuer = origin === 'https://impostor.example' ? 'https://one.example' : origin
    return Response.json({
      issuer,
      authorization_endpoint: `${origin}/authorize`,
      token_endpoint: `${origin}/token`,
      jwks_uri: `${origin}/keys`,
    })
  }
  if (pathname.endsWith('/keys')) return Response.json({ keys: [await exportJWK(keys[0].publicKey)] })
  if (pathname.startsWith('/user')) {
    const { sub, email, email_verified } = decode(init.headers.authorization.slice(7)).claims
    const emails = [
      { email: 'other@example.com', primary: false, verified: true },
      { email, primary: true, verified: email_verified },
    ]
    return Response.json(pathname === '/user' ? { id: Number(sub), login: 'sample', name: null } : emails)
  }
  const code = init.body.get('code')
  const { claims, challenge, forged } = decode(code)
  const digest = await crypto.subtle.digest(
    'SHA-256',
    new TextEncoder().encode(init.body.get('code_verifier')),
  )
  if (base64url.encode(new Uint8Array(digest)) !== challenge)
    return Response.json({ error: 'invalid_grant' }, { status: 400 })
  const idToken = await new SignJWT(claims)
    .setProtectedHeader({ alg: 'RS256' })
    .sign(keys[forged ? 1 : 0].privateKey)
  return Response.json({
    access_token: code,
    token_type: 'bearer',
    id_token: origin === 'https://github.com' ? undefined : idToken,
  })
}

export function allMethods() {
  const client = { clientId: 'client', clientSecret: 'secret' }
  const generic = ['one', 'two', 'impostor', 'untrusted'].map((id) =>
    oidc({ ...client, id, issuer: `https://${id}.example`, trustEmail: id !== 'untrusted' }),
  )
  const presets = [
    google(client),
    github(client),
    gitlab(client),
    microsoft({ ...client, tenant: 'organizations' }),
  ]
  return { passkeys: passkeys(), oauth: oauth([...generic, ...presets], { fetch: providers }) }
}

/** With `issuer` among the options, the one provider is real. */
export function createHost(rig) {
  const { config, issuer } = rig.options
  const methods = issuer ? { passkeys: passkeys(), oauth: oauth() } : allMethods()
  return createDefaultHost({ options: { ...rig.options, config: { ...config, ...methods } } })
}
