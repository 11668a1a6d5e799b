export const onWorkers: boolean = globalThis.navigator?.userAgent === 'Cloudflare-Workers'

export function processEnvironment(): Record<string, string | undefined> {
  return globalThis.process?.env ?? {}
}
