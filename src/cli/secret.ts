import { parseArgs } from 'node:util'
import type { Command } from './command.js'
import { randomSecret } from './workspace.js'

export const secret: Command = {
  summary: 'Print a random value for JWT_SECRET',
  help: `Usage: doorward secret

Prints 256 random bits as hex, for JWT_SECRET or SETUP_TOKEN. When you replace a JWT_SECRET, keep
the old one in JWT_SECRET_PREVIOUS, so that sessions and second factors go on working.`,
  async run(args) {
    parseArgs({ args })
    console.log(randomSecret())
  },
}
