import { execFile } from 'node:child_process'
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, join, resolve } from 'node:path'
import { promisify } from 'node:util'
import { beforeAll, expect, test } from 'vitest'
import { applicant } from '../support/app.js'
import { scratchFolder } from '../support/databases.js'
import { call, launch } from '../support/processes.js'

const manifest = JSON.parse(readFileSync('package.json', 'utf8'))
const LOWEST_HONO = /[\d.]+/.exec(manifest.peerDependencies.hono)[0]
/** The machine's own PATH, without the Node that npm scripts get. */
const folders = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'))
const PATH = folders.join(delimiter)
const NODES = [folders.map((folder) => join(folder, 'node')).find(existsSync), process.execPath]
const outside = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|cache)$)/.test(name)),
)

async function run(cwd, program, ...args) {
  const env = { ...outside, PATH, WRANGLER_SEND_METRICS: 'false', WRANGLER_HIDE_BANNER: 'true' }
  try {
    return (await promisify(execFile)(program, args, { cwd, env })).stdout
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`)
  }
}

const tool = (cwd, name, ...args) => run(cwd, process.execPath, resolve('node_modules/.bin', name), ...args)

async function hostWith(...packages) {
  const host = scratchFolder()
  writeFileSync(join(host, 'package.json'), '{ "private": true, "type": "module" }')
  await run(host, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages)
  return host
}

async function expectSignUp(server) {
  const url = await server.url()
  expect((await call(`${url}/auth/login`)).text).toContain('Welcome Back')
  const { token } = (await call(`${url}/auth/register`, 'POST', { json: applicant() })).json
  expect((await call(`${url}/auth/me`, 'GET', { token })).json.user.role).toBe('viewer')
  return url
}

const dev = (cwd, program) => launch(['node_modules/.bin/doorward', 'dev'], {}, { program, cwd })

let tarball: string
beforeAll(async () => {
  // A copy, because packing the checkout would rebuild dist under the other tests.
  const folder = scratchFolder()
  const { prepare: _, ...scripts } = manifest.scripts
  for (const name of [...manifest.files, 'LICENSE']) cpSync(name, join(folder, name), { recursive: true })
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, scripts }))
  tarball = join(folder, (await run(folder, 'npm', 'pack', '--silent')).trim())
})

test('publint and attw find no fault', async () => {
  expect(await tool('.', 'publint', tarball, '--strict')).not.toContain('Errors')
  expect(await tool('.', 'attw', tarball, '--profile', 'esm-only')).toContain('doorward/node')
})

test.each([`${LOWEST_HONO}.0`, '4', '5'])('the tarball works in a host on Hono %s', async (version) => {
  const host = await hostWith(tarball, `hono@${version}`, '@types/node@24')
  cpSync('examples/content-api', host, { recursive: true })
  cpSync('test/system/host-check.mjs', join(host, 'check.mjs'))
  const strict = ['--strict', '--module', 'nodenext', '--types', 'node', '--allowImportingTsExtensions']
  await tool(host, 'tsc', ...strict, '--noEmit', 'node.ts')
  // Hono 5 itself needs Node 22.
  for (const node of version === '5' ? [process.execPath] : NODES) {
    await run(host, node, 'check.mjs')
    await expectSignUp(dev(host, node))
  }
})

test('Wrangler builds a Worker from the tarball and migrates D1, and the Worker runs', async () => {
  const host = await hostWith(tarball)
  cpSync('examples/worker', host, { recursive: true })
  const config = join(host, 'wrangler.jsonc')
  writeFileSync(config, readFileSync(config, 'utf8').replace('../../dist', 'node_modules/doorward/dist'))
  const applied = await tool(host, 'wrangler', 'd1', 'migrations', 'apply', 'DB', '--local')
  expect(applied).toMatch(new RegExp(`${readdirSync('dist/migrations').at(-1)}.*✅`))
  await expectSignUp(launch(['scripts/start-workers.mjs', host]))
})

test('the API description is valid OpenAPI 3.1', async () => {
  const host = await hostWith('@seriousme/openapi-schema-validator@2')
  const url = await launch(['dist/cli/main.js', 'dev']).url()
  writeFileSync(join(host, 'api.json'), (await call(`${url}/auth/openapi.json`)).text)
  const verdict = await run(host, process.execPath, 'node_modules/.bin/validate-api', 'api.json')
  expect(JSON.parse(verdict)).toMatchObject({ valid: true })
})

test('the last commit installs from a git URL, and runs', async () => {
  const host = await hostWith(
    `git+file://${resolve('.')}#${(await run('.', 'git', 'rev-parse', 'HEAD')).trim()}`,
  )
  expect(await run(host, 'npx', '--no', '--', 'doorward', '--help')).toContain('Usage: doorward')
  for (const node of NODES) await expectSignUp(dev(host, node))
})
