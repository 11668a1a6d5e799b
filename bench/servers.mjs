import { DatabaseSync } from 'node:sqlite'
import { convertV4MiniflareOptions, Miniflare } from 'miniflare'
import { bundle } from './bundle.mjs'
import { SECRET } from './data.mjs'
import { afterSection, childIds, scratchFile, startChild } from './processes.mjs'

const VARS = {
  NODE_ENV: 'production',
  JWT_SECRET: SECRET,
  RATE_LIMITS: 'off',
  PUBLIC_URL: 'http://localhost',
}

export async function onNode(product, statements, vars = {}) {
  const file = scratchFile()
  const db = new DatabaseSync(file)
  db.exec(`PRAGMA cache_size = -1000000; BEGIN; ${statements.join(';\n')}; COMMIT`)
  db.close()
  const env = { ...VARS, HOST: '127.0.0.1', DATABASE_URL: `file:${file}`, ...vars }
  const { pid, ask } = startChild('node-server.mjs', [product, file], env)
  return { pid, port: await ask(), memory: () => ask('memory') }
}

export async function onWorkerd(product, statements, vars = {}) {
  const modules = await bundle(
    `import { createApp } from './apps/${product}.mjs'; export default createApp()`,
  )
  const before = childIds()
  const miniflare = new Miniflare(
    convertV4MiniflareOptions({
      cf: false,
      host: '127.0.0.1',
      compatibilityDate: '2026-09-01',
      modulesRoot: '/worker',
      modules,
      bindings: { ...VARS, ...vars },
      d1Databases: ['DB'],
      // Miniflare's own front Worker would add the same cost to every route, and so flatter the ratio.
      unsafeDirectSockets: [{ host: '127.0.0.1' }],
      outboundService: () => new Response('The benchmark reaches nothing outside', { status: 502 }),
    }),
  )
  afterSection(() => miniflare.dispose())
  const db = await miniflare.getD1Database('DB')
  await db.batch(statements.map((statement) => db.prepare(statement)))
  const pid = childIds().find((id) => !before.includes(id))
  return { pid, port: Number((await miniflare.unsafeGetDirectURL()).port) }
}
