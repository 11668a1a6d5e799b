#!/usr/bin/env node
import { messageOf } from '../errors.js'
import type { Command } from './command.js'
import { dev } from './dev.js'
import { serve } from './serve.js'

const COMMANDS = new Map<string, Command>([
  ['dev', dev],
  ['serve', serve],
])

function overview(): string {
  const lines = [...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(10)}${summary}`)
  return `Usage: doorward <command>\n\n${lines.join('\n')}\n\nRun "doorward <command> --help" for more.`
}

async function main([name = '--help', ...args]: string[]): Promise<void> {
  if (['--help', '-h', 'help'].includes(name)) return console.log(overview())
  const command = COMMANDS.get(name)
  if (!command) throw new Error(`There is no command "${name}".\n\n${overview()}`)
  if (args.includes('--help') || args.includes('-h')) return console.log(command.help)
  await command.run(args)
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(`doorward: ${messageOf(error)}`)
  process.exit(1)
})
