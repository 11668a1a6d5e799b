import { expect, test } from 'vitest'
import { applicant, SECRET } from '../support/app.js'
import { call, launch } from '../support/processes.js'

test.each([
  ['Node', ['examples/content-api/node.ts']],
  ['workerd', ['scripts/start-workers.mjs', 'examples/content-api']],
])('the content API starts on %s and serves what an admin publishes', async (_, args) => {
  const url = await launch(args, { ENVIRONMENT: 'development', JWT_SECRET: SECRET }).url()
  const json = applicant()
  await call(`${url}/auth/register/form`, 'POST', { json })
  const { token } = (await call(`${url}/auth/login`, 'POST', { json })).json
  const { item } = (await call(`${url}/api/content`, 'POST', { token, json: { title: 'Hello' } })).json
  await call(`${url}/api/content/${item.id}/publish`, 'POST', { token })
  expect((await call(`${url}/api/content`)).json.items).toMatchObject([{ title: 'Hello' }])
})
