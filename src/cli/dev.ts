import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { dataDirectory } from '../node/open-database.js'
import { environmentSource } from '../settings/reader.js'
import type { Command } from './command.js'
import { startStandalone } from './standalone.js'
import { developmentSecretPath, randomSecret } from './workspace.js'

/** Kept in the data folder, so that sessions outlive a restart. */
export function developmentSecret(directory: string): string {
  const path = developmentSecretPath(directory)
  if (!existsSync(path)) {
    mkdirSync(directory, { recursive: true, mode: 0o700 })
    const draft = `${path}.${process.pid}`
    writeFileSync(draft, randomSecret(), { mode: 0o600 })
    try {
      // Linking fails if another process got there first, and never shows a half-written file.
      linkSync(draft, path)
    } catch (error) {
      if (!existsSync(path)) throw error
    } finally {
      rmSync(draft)
    }
  }
  return readFileSync(path, 'utf8').trim()
}

export const dev: Command = {
  summary: 'Run a development server that needs no set-up',
  help: `Usage: doorward dev

Runs Doorward in development mode, on loopback only. The database is SQLite in DATA_DIR
(default ./data) unless DATABASE_URL is set. Without JWT_SECRET, a random one is kept there too.
Mail is shown at /auth/dev/mail. PORT defaults to 8787.`,
  async run(args) {
    parseArgs({ args })
    const source = environmentSource()
    const JWT_SECRET = source('JWT_SECRET') ?? developmentSecret(dataDirectory(source))
    const { url } = await startStandalone({ ENVIRONMENT: 'development', JWT_SECRET })
    console.log(`Development mode: sign in at ${url}/auth/login, and read mail at ${url}/auth/dev/mail`)
  },
}
