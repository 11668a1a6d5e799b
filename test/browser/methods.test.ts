import { once } from 'node:events'
import OidcProvider from 'oidc-provider'
import { expect, test } from 'vitest'
import { PASSWORD, startApp } from '../support/app.js'
import { openPage } from '../support/browser.js'
import { cleanUp } from '../support/cleanup.js'
import { freePort } from '../support/ports.js'

/** The app on localhost, and a real provider on 127.0.0.1, which a browser treats as another site. */
async function twoSites() {
  const port = await freePort()
  const issuer = `http://127.0.0.1:${port}`
  const vars = {
    OIDC_ISSUER: issuer,
    OIDC_CLIENT_ID: 'client',
    OIDC_CLIENT_SECRET: 'secret',
    OIDC_LABEL: 'Sample',
  }
  const app = await startApp({ host: 'test/support/hosts/methods.ts', issuer, vars })
  const url = app.url.replace('127.0.0.1', 'localhost')
  const provider = new OidcProvider(issuer, {
    clients: [
      { client_id: 'client', client_secret: 'secret', redirect_uris: [`${url}/auth/oauth/oidc/callback`] },
    ],
    claims: { email: ['email', 'email_verified'], profile: ['name'] },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_, sub) => ({
      accountId: sub,
      claims: () => ({ sub, email: `${sub}@example.com`, email_verified: true, name: 'Sample Person' }),
    }),
  })
  const server = provider.listen(port, '127.0.0.1')
  await once(server, 'listening')
  cleanUp(() => server.close().closeAllConnections())
  const browser = await openPage(url)
  // The provider's sample pages ask for a web font.
  await browser.context.route(/^https:/, (route) => route.abort())
  return { app, ...browser }
}

async function consent(page, login) {
  await page.fill('[name=login]', login)
  await page.fill('[name=password]', 'any')
  await page.click('text=Sign-in >> nth=-1')
  await page.click('button:has-text("Continue")')
}

test('a provider on another site registers a person, who then adds and uses a passkey', async () => {
  const { page, context, problems } = await twoSites()
  await page.goto('/admin/profile')
  await page.click('text=Continue with Sample')
  await consent(page, 'sample')
  await page.waitForURL('/admin/profile')

  const devTools = await context.newCDPSession(page)
  await devTools.send('WebAuthn.enable')
  const options = {
    protocol: 'ctap2',
    transport: 'internal',
    hasResidentKey: true,
    hasUserVerification: true,
    isUserVerified: true,
  }
  await devTools.send('WebAuthn.addVirtualAuthenticator', { options })
  await page.fill('#passkey-name', 'Laptop')
  await page.click('text=Add a passkey')
  await page.waitForSelector('.notice:has-text("Passkey added")')

  // The virtual authenticator accepts what autofill offers.
  await context.clearCookies()
  await page.goto('/admin/profile?by=autofill', { waitUntil: 'commit' })
  await page.waitForURL('/admin/profile?by=autofill')

  await context.clearCookies()
  await page.addInitScript(() => {
    PublicKeyCredential.isConditionalMediationAvailable = async () => false
  })
  await page.goto('/admin/profile')
  await page.click('text=Use a passkey')
  await page.waitForURL('/admin/profile')
  expect(await page.textContent('main')).toContain('Laptop')
  expect(problems).toEqual([])
})

test('the profile links a provider and makes a key, asking for the password', async () => {
  const { app, page, context, problems } = await twoSites()
  const { token } = await app.user()
  await app.advance(600_000)
  await page.goto('/auth/login')
  await context.addCookies([
    { name: 'auth_token', value: token, url: new URL(page.url()).origin, sameSite: 'Strict' },
  ])
  await page.goto('/admin/profile')
  await page.fill('#link-password', PASSWORD)
  await page.click('text=Link Sample')
  await consent(page, 'elsewhere')
  await page.waitForSelector('text=Sample is now linked')

  await page.click('text=New API key')
  await page.fill('#name', 'Script')
  await page.check('[value="content.read"]')
  await page.fill('#key-password', PASSWORD)
  await page.click('text=Create key')
  const key = await page.textContent('#api-key')
  expect((await app.get('/can/content.read', { token: key })).status).toBe(200)

  await page.click('text=Done')
  const row = page.locator('li:has-text("dwk_")')
  await row.locator('button').first().click()
  await row.locator('[name=password]').fill(PASSWORD)
  await row.locator('[type=submit]').click()
  await page.waitForSelector('text=API key removed')
  expect(problems).toEqual([])
})
