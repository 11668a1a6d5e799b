import { compare } from 'bcryptjs'

const THREAD = `const { parentPort, workerData: { library, password, hash } } = process.getBuiltinModule('node:worker_threads')
const { compareSync } = process.getBuiltinModule('node:module').createRequire(library)(library)
parentPort.postMessage(compareSync(password, hash))`

/** Undefined on Workers, and in a bundle, where there is no file for a thread to load. */
function libraryFile(): string | undefined {
  try {
    return process
      .getBuiltinModule('node:module')
      .createRequire(import.meta.url)
      .resolve('bcryptjs')
  } catch {
    return undefined
  }
}

/** bcryptjs holds the event loop for 100 ms at a time, so on Node it gets a thread of its own. */
export function bcryptMatches(password: string, hash: string): Promise<boolean> {
  const library = libraryFile()
  if (!library) return compare(password, hash)
  const { Worker } = process.getBuiltinModule('node:worker_threads')
  return new Promise((resolve, reject) => {
    new Worker(THREAD, { eval: true, execArgv: [], workerData: { library, password, hash } })
      .once('message', resolve)
      .once('error', reject)
      .once('exit', () => reject(new Error('The bcrypt thread ended without an answer')))
  })
}
