// Times `doorward import`. Usage: node bench/import.mjs [csv|json|jsonl] [counts…]
// It uses a new SQLite file for each count, or BENCH_DATABASE_URL, which must be a database to throw away.
import { spawnSync } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const CLI = fileURLToPath(new URL('../dist/cli/main.js', import.meta.url))
const HASH = '$2b$10$qlJ570ZaTXLC5WciMwJUjexpSnjLWaPAE44m1nzgOWZI32Gst7XW.'
const REPORT_USAGE =
  'data:text/javascript,process.on("exit",()=>console.log(JSON.stringify(process.resourceUsage())))'
const TARGET = { users: 100_000, seconds: 30, megabytes: 200 }

const FORMATS = {
  csv: (users) => [Object.keys(users[0]), ...users.map(Object.values)].join('\n'),
  json: (users) => JSON.stringify(users),
  jsonl: (users) => users.map((user) => JSON.stringify(user)).join('\n'),
}

function sampleUser() {
  const id = randomUUID()
  const email = `user.${id.slice(-12)}@example.com`
  return {
    id,
    email,
    name: 'Sample User',
    email_verified: true,
    created_at: '2024-03-15T09:30:00Z',
    password_hash: HASH,
  }
}

function measure(format, users) {
  const folder = mkdtempSync(join(tmpdir(), 'doorward-import-'))
  try {
    const file = join(folder, `users.${format}`)
    writeFileSync(file, FORMATS[format](Array.from({ length: users }, sampleUser)))
    const env = { DATA_DIR: folder, DATABASE_URL: process.env.BENCH_DATABASE_URL ?? '' }
    const startedAt = performance.now()
    // Through a shell, because on Linux a child's peak memory starts at its parent's.
    const command = [
      '-c',
      '"$@"; exit',
      'sh',
      process.execPath,
      '--import',
      REPORT_USAGE,
      CLI,
      'import',
      file,
    ]
    const { stdout, stderr } = spawnSync('/bin/sh', command, { env, encoding: 'utf8' })
    const seconds = (performance.now() - startedAt) / 1000
    if (!stdout.startsWith(`Added ${users.toLocaleString('en')} users`)) throw new Error(stdout + stderr)
    const usage = JSON.parse(stdout.trim().split('\n').at(-1))
    const cpuSeconds = (usage.userCPUTime + usage.systemCPUTime) / 1e6
    return {
      users,
      seconds: +seconds.toFixed(1),
      cpuSeconds: +cpuSeconds.toFixed(1),
      megabytes: Math.round((usage.maxRSS * 1024) / 1e6),
    }
  } finally {
    rmSync(folder, { recursive: true })
  }
}

const [format = 'csv', ...counts] = process.argv.slice(2)
const results = (counts.length > 0 ? counts.map(Number) : [25_000, 50_000, 100_000]).map((users) =>
  measure(format, users),
)
console.table(results)
const judged = results.find(({ users }) => users === TARGET.users)
if (judged && (judged.seconds >= TARGET.seconds || judged.megabytes >= TARGET.megabytes)) {
  console.error(`Missed the target of ${TARGET.seconds} s and ${TARGET.megabytes} MB`)
  process.exitCode = 1
}
