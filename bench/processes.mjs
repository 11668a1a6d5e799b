import { fork } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const cleanUps = []

export function afterSection(cleanUp) {
  cleanUps.push(cleanUp)
}

export async function endSection() {
  while (cleanUps.length > 0) await cleanUps.pop()()
}

export function scratchFile() {
  const folder = mkdtempSync(join(tmpdir(), 'doorward-bench-'))
  afterSection(() => rmSync(folder, { recursive: true, force: true }))
  return join(folder, 'bench.db')
}

/** Gives the child's process id, and a function that sends it a message, if any, and waits for its next. */
export function startChild(script, args = [], env = {}) {
  const stdio = ['ignore', 'ignore', 'pipe', 'ipc']
  const child = fork(new URL(script, import.meta.url), args, { env, stdio })
  let errors = ''
  child.stderr.on('data', (text) => {
    errors = (errors + text).slice(-4000)
  })
  afterSection(() => child.kill('SIGKILL'))
  const ask = (message) =>
    new Promise((resolve, reject) => {
      child.removeAllListeners('close').once('close', () => reject(new Error(`${script} ended:\n${errors}`)))
      child.once('message', resolve)
      if (message) child.send(message)
    })
  return { pid: child.pid, ask }
}

/** User and system time of all of a process's threads. Only Linux tells. */
export function cpuMs(pid) {
  if (process.platform !== 'linux') return Number.NaN
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ')
  return (Number(fields[11]) + Number(fields[12])) * 10
}

export function childIds() {
  if (process.platform !== 'linux') return []
  return readFileSync(`/proc/self/task/${process.pid}/children`, 'utf8').trim().split(' ')
}
