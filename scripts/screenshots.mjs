// Makes the README's pictures from the demo's sample data.
import { fileURLToPath } from 'node:url'
import bundled from '@sparticuz/chromium'
import { chromium } from 'playwright-core'
import { ADMIN_EMAIL, PASSWORD, startSampleSite } from './sample-site.mjs'

const PICTURES = { dashboard: 'light', users: 'light', roles: 'dark' }

const server = await startSampleSite(0)
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM_PATH ?? (await bundled.executablePath()),
  args: ['--disable-gpu'],
})
try {
  const page = await browser.newPage({
    baseURL: server.url,
    viewport: { width: 1200, height: 760 },
    locale: 'en-GB',
  })
  await page.request.post('/auth/login', { data: { email: ADMIN_EMAIL, password: PASSWORD } })
  for (const [name, colorScheme] of Object.entries(PICTURES)) {
    await page.emulateMedia({ colorScheme })
    await page.goto(`/admin/${name}`)
    await page.screenshot({ path: fileURLToPath(new URL(`../docs/images/${name}.png`, import.meta.url)) })
    console.log(`docs/images/${name}.png`)
  }
} finally {
  await browser.close()
  await server.close()
}
