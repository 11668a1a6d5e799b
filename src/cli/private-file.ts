import { open, rm } from 'node:fs/promises'

export type Write = (text: string) => Promise<void>

/** Makes a file that only its owner can read. It replaces none, and an error leaves no half of one. */
export async function writePrivately<T>(path: string, fill: (write: Write) => Promise<T>): Promise<T> {
  const file = await open(path, 'wx', 0o600).catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'EEXIST'
      ? new Error(`${path} already exists. Remove it, or choose another name`)
      : error
  })
  try {
    return await fill((text) => file.appendFile(text)).finally(() => file.close())
  } catch (error) {
    await rm(path)
    throw error
  }
}
