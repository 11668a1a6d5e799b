import { createInterface } from 'node:readline'
import { Writable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { messageOf, Refusal } from '../errors.js'

/** The operator needs the cause that a caller over HTTP is spared. */
export function explain(error: unknown): string {
  const cause = error instanceof Refusal && error.cause ? ` (${messageOf(error.cause)})` : ''
  return messageOf(error) + cause
}

/** Users' text must not be able to send commands to the terminal. */
export function printable(value: string): string {
  return value.replace(/\p{Cc}/gu, '\ufffd')
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`
}

async function askTwice(): Promise<string> {
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() })
  const reader = createInterface({ input: process.stdin, output: nowhere, terminal: true, historySize: 0 })
  const lines = reader[Symbol.asyncIterator]()
  const ask = async (prompt: string): Promise<string> => {
    process.stderr.write(prompt)
    const line = await lines.next()
    process.stderr.write('\n')
    if (line.done) throw new Error('No password was given. Nothing was changed')
    return line.value
  }
  try {
    const password = await ask('New password: ')
    if (password !== (await ask('Once more: '))) throw new Error('Passwords do not match')
    return password
  } finally {
    reader.close()
  }
}

/** Never from an argument, which the shell's history and the process list would show. */
export async function readPassword(): Promise<string> {
  if (process.stdin.isTTY) return askTwice()
  const password = (await text(process.stdin)).replace(/\r?\n$/, '')
  if (!password || password.includes('\n')) throw new Error('Give the password as one line on standard input')
  return password
}

const BAR_WIDTH = 30

/** A bar on standard error, if that is a terminal. Lines said through it appear above the bar. */
export function progressBar(total: number): {
  show(done: number): void
  say(line: string): void
  clear(): void
} {
  const draw = (line: string): void => void (process.stderr.isTTY && process.stderr.write(`\r\x1b[K${line}`))
  return {
    show(done) {
      const bar = '#'.repeat(Math.round((BAR_WIDTH * done) / Math.max(total, done, 1))).padEnd(BAR_WIDTH, '.')
      draw(`[${bar}] ${done.toLocaleString('en')} of ${counted(total, 'row')}`)
    },
    say(line) {
      draw('')
      console.error(printable(line))
    },
    clear: () => draw(''),
  }
}
