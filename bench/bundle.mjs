import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { build } from 'esbuild'

/** The modules of a Worker, minified, with Wrangler's export conditions. */
export async function bundle(contents) {
  const wasm = { path: './argon2.wasm', external: true }
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    target: 'es2023',
    conditions: ['workerd', 'worker', 'browser'],
    external: ['node:*'],
    plugins: [{ name: 'wasm', setup: ({ onResolve }) => onResolve({ filter: /argon2\.wasm$/ }, () => wasm) }],
  })
  const script = { type: 'ESModule', path: '/worker/index.js', contents: outputFiles[0].text }
  if (!script.contents.includes(wasm.path)) return [script]
  const bytes = readFileSync(createRequire(import.meta.url).resolve('@phi-ag/argon2/argon2.wasm'))
  return [script, { type: 'CompiledWasm', path: '/worker/argon2.wasm', contents: bytes }]
}
