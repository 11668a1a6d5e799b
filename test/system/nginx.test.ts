import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { HTML, startApp } from '../support/app.js'
import { openPage } from '../support/browser.js'
import { cleanUp } from '../support/cleanup.js'
import { scratchFolder } from '../support/databases.js'
import { freePort } from '../support/ports.js'
import { launch } from '../support/processes.js'

test('the nginx configuration in docs/proxy.md guards an app', async () => {
  const port = await freePort()
  const site = `http://127.0.0.1:${port}`
  const app = await startApp({ vars: { PUBLIC_URL: site } })
  const behind = createServer((request, response) => response.end(JSON.stringify(request.headers))).listen(
    0,
    '127.0.0.1',
  )
  await once(behind, 'listening')
  cleanUp(() => behind.close())
  const server = /```nginx\n(.+?)```/s
    .exec(readFileSync('docs/proxy.md', 'utf8'))[1]
    .replace('listen 8080', `listen 127.0.0.1:${port}`)
    .replace(
      /:(8787|3000)\b/g,
      (_, which) => `:${which === '8787' ? new URL(app.url).port : behind.address().port}`,
    )
  const folder = scratchFolder()
  const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${name};`,
  )
  const config = join(folder, 'nginx.conf')
  writeFileSync(
    config,
    `daemon off; master_process off; pid nginx.pid; events {} http { access_log off; ${paths.join('')} ${server} }`,
  )
  launch(['-p', folder, '-e', 'stderr', '-c', config], {}, { program: 'nginx' })
  const send = (headers, method = 'GET') => fetch(`${site}/reports`, { method, headers, redirect: 'manual' })
  await expect.poll(async () => (await send({})).status, { timeout: 20_000 }).toBe(401)

  const user = await app.user()
  const cookie = `auth_token=${user.token}`
  const claimed = {
    'x-auth-user-id': 'someone',
    'x-auth-user-email': 'else@example.com',
    'x-auth-user-role': 'admin',
  }
  expect((await send(claimed)).status).toBe(401)
  expect(await (await send({ cookie, ...claimed })).json()).toMatchObject({
    'x-auth-user-id': user.id,
    'x-auth-user-email': user.email,
    'x-auth-user-role': 'viewer',
  })
  expect((await send({ cookie, origin: site }, 'POST')).status).toBe(200)
  expect(
    (await send({ cookie, origin: 'https://other.example', 'x-original-method': 'GET' }, 'POST')).status,
  ).toBe(403)
  const { token } = await app.user({ role: 'nothing' })
  expect((await send({ ...HTML, authorization: `Bearer ${token}` })).status).toBe(403)

  const { page } = await openPage(site)
  await page.goto('/reports?year=2026')
  await page.fill('[name=email]', user.email)
  await page.fill('[name=password]', user.password)
  await page.press('[name=password]', 'Enter')
  await page.waitForURL(`${site}/reports?year=2026`)
  expect(await page.textContent('body')).toContain(user.id)

  expect((await send({ cookie })).headers.get('cache-control')).toBeNull()
  await app.advance(7 * 3_600_000)
  const rotated = (await send({ cookie })).headers
  expect(rotated.get('set-cookie')).toMatch(/^auth_token=ey/)
  expect(rotated.get('cache-control')).toBe('no-store')
  await app.post('/auth/logout', undefined, user)
  expect((await send({ cookie })).status).toBe(401)
})
