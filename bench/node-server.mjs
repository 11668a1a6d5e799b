// One server under test. It reports its port, and then its memory whenever it is asked.
import { DatabaseSync } from 'node:sqlite'
import { serve as serveHono } from '@hono/node-server'
import { serve } from '../dist/node/index.js'

const [product, file] = process.argv.slice(2)
const app = (await import(`./apps/${product}.mjs`)).createApp()

if (product === 'doorward') {
  process.send((await serve(app, { port: 0 })).port)
} else {
  const DB = new DatabaseSync(file)
  DB.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL')
  const env = { ...process.env, DB }
  const options = { fetch: (request) => app.fetch(request, env), hostname: '127.0.0.1', port: 0 }
  serveHono(options, ({ port }) => process.send(port))
}
process.on('message', () => process.send(process.memoryUsage.rss()))
process.on('disconnect', () => process.exit())
