import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { routesOf } from '../../src/app.js'
import { isPartOfApi, jsonSchema, whoMayCall } from '../../src/openapi/operation.js'
import { everyMethod } from '../support/hosts/every-route.js'

function row(route) {
  const { properties = {}, required = [] } = route.input ? jsonSchema(route.input, 'input') : {}
  const fields = Object.keys(properties).map((name) => `\`${name}${required.includes(name) ? '' : '?'}\``)
  return `| \`${route.method} ${route.path}\` | ${whoMayCall(route)} | ${fields.join(', ')} | ${route.summary} |\n`
}

test('docs/api.md lists every route (npm run docs:api rewrites it)', async () => {
  const routes = routesOf(everyMethod())
  const table = (title, belongs) =>
    `\n### ${title}\n\n| Route | Who | Input | Purpose |\n| --- | --- | --- | --- |\n${routes.filter(belongs).map(row).join('')}`
  const [prose] = readFileSync('docs/api.md', 'utf8').split('## Routes\n')
  const tables = [
    table(
      'Signing in, and your own account',
      (route) => isPartOfApi(route) && route.path.startsWith('/auth'),
    ),
    table('Administration', (route) => isPartOfApi(route) && !route.path.startsWith('/auth')),
    table('Pages and other routes', (route) => !isPartOfApi(route)),
  ]
  await expect(`${prose}## Routes\n${tables.join('')}`).toMatchFileSnapshot('../../docs/api.md')
})
