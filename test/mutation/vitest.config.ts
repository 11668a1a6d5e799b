import { defineConfig } from 'vitest/config'
import base, { shared } from '../../vitest.config.js'
import { CHECKS, mutate } from './checks.mjs'

const check = CHECKS[process.env.CHECK]

const disableCheck = {
  name: 'disable-check',
  enforce: 'pre',
  transform: (source, path) => (check && path.endsWith(`/${check.file}`) ? mutate(source, check) : undefined),
}

export default defineConfig({
  ...base,
  plugins: [disableCheck],
  test: { ...shared, include: ['test/behaviour/**/*.test.ts'], maxWorkers: 1, bail: 1, fsModuleCache: false },
})
