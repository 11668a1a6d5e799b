import { expect, test } from 'vitest'
import { routesOf } from '../../src/app.js'
import { HTML, signJwt, startApp } from '../support/app.js'
import { CUSTOM_PERMISSIONS, EVERYONE, holderOf } from '../support/callers.js'

// Each file exports `routes`, from "METHOD /path" to who may call it, and may export the `config` and the
// `app` options under which those routes exist.
const areas = Object.entries(import.meta.glob('./route-access/*.ts', { eager: true }))

const served = (config) => routesOf(config).map(({ method, path }) => `${method} ${path}`)

test('every route has an expectation, and every expectation a route', () => {
  const expected = areas.flatMap(([, { routes }]) => Object.keys(routes))
  const routes = new Set(areas.flatMap(([, { config }]) => served(config)))
  expect(expected.sort()).toEqual([...routes].sort())
})

test.each(areas)('%s lets in exactly who it lists', async (_, { routes, app: options }) => {
  const app = await startApp({ ...options, vars: { RATE_LIMITS: 'off', ...options?.vars } })
  const users = {
    viewer: await app.account(),
    editor: await app.account({ role: 'editor' }),
    custom: await holderOf(app, CUSTOM_PERMISSIONS, { reads: [] }),
    admin: await app.account({ role: 'admin' }),
  }
  // A new token each time, since some routes end sessions.
  async function tokenOf({ id, email, role }) {
    await app.advance(1000)
    const iat = Math.floor((await app.now()) / 1000)
    return signJwt({ userId: id, email, role, iat, exp: iat + 600 })
  }

  const found = {}
  for (const line of Object.keys(routes)) {
    const [method, pattern] = line.split(' ')
    const path = pattern.replace(/:\w+(\{.*?\})?/g, 'made-up')
    found[line] = []
    for (const caller of EVERYONE) {
      const send = async (headers?) =>
        app.request(method, path, { token: users[caller] && (await tokenOf(users[caller])), headers })
      const { status, json } = await send()
      expect(status, `${line} as ${caller}`).toBeLessThan(500)
      const refused = json?.code === (users[caller] ? 'permission_denied' : 'authentication_required')
      if (!refused) found[line].push(caller)

      const page = await send(HTML)
      expect(page.status, `${line} as a page for ${caller}`).toBeLessThan(500)
      if (refused) expect(users[caller] ? [403] : [302, 303, 401], line).toContain(page.status)
    }
  }
  expect(found).toEqual(routes)
})
