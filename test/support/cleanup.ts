import { onTestFinished } from 'vitest'

const afterFile = []

/** Runs `close` when the current test ends, or outside a test when the file does. */
export function cleanUp(close: () => unknown) {
  try {
    onTestFinished(async () => {
      await close()
    })
  } catch {
    cleanUpAfterFile(close)
  }
}

export function cleanUpAfterFile(close: () => unknown) {
  afterFile.push(close)
}

export async function finishFile() {
  while (afterFile.length > 0) await afterFile.pop()()
}
