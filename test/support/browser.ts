import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'
import { cleanUp, cleanUpAfterFile } from './cleanup.js'

async function chromiumPath(): Promise<string> {
  const folders = process.env.PATH?.split(delimiter) ?? []
  const onPath = ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync)
  return process.env.CHROMIUM_PATH ?? onPath ?? (await import('@sparticuz/chromium')).default.executablePath()
}

export async function launchChromium() {
  return chromium.launch({ executablePath: await chromiumPath(), args: ['--disable-gpu', '--disable-quic'] })
}

let launched: ReturnType<typeof launchChromium> | undefined

/** A page in a new browser profile. `problems` collects CSP violations and script errors. */
export async function openPage(baseURL: string, options = {}) {
  if (!launched) {
    launched = launchChromium()
    cleanUpAfterFile(async () => (await launched).close())
  }
  const context = await (await launched).newContext({ baseURL, ...options })
  cleanUp(() => context.close())
  const page = await context.newPage()
  const problems = []
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (message) => {
    if (/Content.Security.Policy/i.test(message.text())) problems.push(message.text())
  })
  return { page, context, problems }
}
