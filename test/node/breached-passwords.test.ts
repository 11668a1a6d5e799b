import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect, test } from 'vitest'
import { applicant, startApp } from '../support/app.js'
import { cleanUp } from '../support/cleanup.js'

const [LEAKED, PADDING] = ['leaked but uncommon', 'only there as padding']
const sha1 = (text) => createHash('sha1').update(text).digest('hex').toUpperCase()

async function setUp() {
  const service = { paths: [], reply: [200, `${sha1(LEAKED).slice(5)}:12\r\n${sha1(PADDING).slice(5)}:0`] }
  const server = createServer((request, response) => {
    service.paths.push(request.url)
    response.writeHead(service.reply[0]).end(service.reply[1])
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  cleanUp(() => server.close().closeAllConnections())
  const app = await startApp({
    vars: { BREACHED_PASSWORDS_URL: `http://127.0.0.1:${server.address().port}/range` },
  })
  return { app, service, register: (password) => app.post('/auth/register', applicant({ password })) }
}

test('a breached password is refused at registration and change, sending only a prefix', async () => {
  const { app, service, register } = await setUp()
  expect((await register(LEAKED)).json.code).toBe('breached_password')
  expect(service.paths).toEqual([`/range/${sha1(LEAKED).slice(0, 5)}`])
  const { token } = (await register(PADDING)).json
  const changed = await app.post(
    '/auth/change-password',
    { currentPassword: PADDING, newPassword: LEAKED },
    { token },
  )
  expect(Object.keys(changed.json.fields)).toEqual(['newPassword'])
})

test('while the service fails, no password can be chosen, but signing in works', async () => {
  const { app, service, register } = await setUp()
  for (const reply of [
    [500, ''],
    [200, '<html>Sign in to the network</html>'],
  ]) {
    service.reply = reply
    expect((await register(LEAKED)).json.code).toBe('breach_check_unavailable')
  }
  expect((await app.login(await app.account())).status).toBe(200)
})
