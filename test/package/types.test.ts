import { spawnSync } from 'node:child_process'
import { globSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'

function expectToCompile(project: string) {
  const tsc = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', project], {
    encoding: 'utf8',
  })
  expect(tsc.stdout + tsc.stderr).toBe('')
  expect(tsc.status).toBe(0)
}

test('the type tests and the examples compile against the built package', () => {
  expectToCompile('test/types')
})

test('every TypeScript sample in the README and the docs compiles against the built package', () => {
  // Inside the checkout, where `doorward` resolves to dist.
  mkdirSync('.samples', { recursive: true })
  onTestFinished(() => rmSync('.samples', { recursive: true }))
  for (const page of globSync(['README.md', 'docs/*.md'])) {
    const text = readFileSync(page, 'utf8')
    for (const { 2: code, index } of text.matchAll(/^ *```(tsx?|typescript)\n(.*?)^ *```/gms)) {
      // Padded, so that an error names the page's own line.
      const padding = '\n'.repeat(text.slice(0, index).split('\n').length)
      writeFileSync(`.samples/${page.replace(/\W/g, '-')}-${index}.tsx`, `${padding}${code}export {}\n`)
    }
  }
  writeFileSync(
    '.samples/tsconfig.json',
    JSON.stringify({ extends: '../test/types/tsconfig.json', include: [], files: readdirSync('.samples') }),
  )
  expectToCompile('.samples')
})
