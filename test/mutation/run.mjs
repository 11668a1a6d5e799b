// Disables each security check in turn, in memory, and expects its test to fail.
// Arguments narrow the run to those checks' numbers. The unchanged suite must pass first: `npm test`.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, rmSync } from 'node:fs'
import { availableParallelism, tmpdir } from 'node:os'
import { join } from 'node:path'
import { transformSync } from 'esbuild'
import { CHECKS, mutate } from './checks.mjs'

async function runTests(number) {
  const [files, title = ''] = CHECKS[number].test.split(': ')
  const paths = files.split('|').map((file) => `test/behaviour/${file}.test.ts`)
  const report = join(tmpdir(), `doorward-mutation-${process.pid}-${number}.json`)
  const options = ['--config', 'test/mutation/vitest.config.ts', '--reporter', 'json', '--outputFile', report]
  const command = ['node_modules/vitest/vitest.mjs', 'run', ...options, '-t', title, ...paths]
  await once(
    spawn(process.execPath, command, { env: { ...process.env, CHECK: number }, stdio: 'ignore' }),
    'exit',
  )
  const result = JSON.parse(readFileSync(report, 'utf8'))
  rmSync(report)
  return result
}

async function verdict(number) {
  const check = CHECKS[number]
  try {
    // A test must fail because the check is gone, not because the file no longer compiles.
    transformSync(mutate(readFileSync(check.file, 'utf8'), check), { loader: 'ts' })
  } catch (error) {
    return `STALE (${error.message})`
  }
  const { numFailedTests, numPassedTests } = await runTests(number)
  if (numFailedTests > 0) return 'noticed'
  return numPassedTests > 0 ? 'UNNOTICED' : 'STALE (no test ran)'
}

const waiting = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [...CHECKS.keys()]
const verdicts = []

async function work() {
  while (waiting.length > 0) {
    const number = waiting.shift()
    const result = await verdict(number)
    verdicts.push(result)
    console.log(`${number} ${result}: ${CHECKS[number].file}: ${CHECKS[number].from}`)
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work))
const noticed = verdicts.filter((result) => result === 'noticed').length
console.log(`${noticed} of ${verdicts.length} disabled checks were noticed`)
process.exitCode = noticed === verdicts.length ? 0 : 1
