import { expect, test } from 'vitest'
import { startApp } from '../support/app.js'

test("the suite's workerd enforces Cloudflare's production limits", async () => {
  const app = await startApp({ backend: 'workerd', host: 'test/support/hosts/greedy.ts', kv: true })
  const status = async (path) => (await app.get(path)).status
  expect([await status('/queries/50'), await status('/queries/51')]).toEqual([200, 500])
  expect(await app.breaches()).toEqual(['GET /queries/51 made over 50 queries'])
  expect([await status('/rounds/100000'), await status('/rounds/100001')]).toEqual([200, 500])
  expect([await status('/kv'), await status('/kv')]).toEqual([200, 500])
  await app.advance(1000)
  expect(await status('/kv')).toBe(200)
})
