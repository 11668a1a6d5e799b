// What Cloudflare enforces in production and local workerd does not.
import { AsyncLocalStorage } from 'node:async_hooks'

/** The free plan's, with each statement of a batch counted, which is the strictest reading. */
const QUERIES_PER_REQUEST = 50
const PBKDF2_ROUNDS = 100_000
const KV_WRITE_INTERVAL_MS = 1000

const requests = new AsyncLocalStorage()

/** Runs a request, and the background work it starts, on one allowance of queries. */
export function withinOneRequest(label: string, breaches: string[], run: () => unknown) {
  return requests.run({ label, breaches, queries: 0 }, run)
}

export function countQueries(texts: string[]) {
  const request = requests.getStore()
  // Only development migrates inside a request.
  if (!request || texts.some((text) => text.includes('INSERT INTO doorward_migrations'))) return
  request.queries += texts.length
  if (request.queries <= QUERIES_PER_REQUEST) return
  request.breaches.push(`${request.label} made over ${QUERIES_PER_REQUEST} queries`)
  throw new Error('Too many API requests by single worker invocation.')
}

export function checkKvWrite(lastWrites: Map<string, number>, key: string, now: number) {
  if (now - lastWrites.get(key) < KV_WRITE_INTERVAL_MS)
    throw new Error('KV PUT failed: 429 Too Many Requests')
  lastWrites.set(key, now)
}

export function capPbkdf2() {
  for (const name of ['deriveBits', 'deriveKey']) {
    const real = crypto.subtle[name].bind(crypto.subtle)
    const value = async (algorithm, ...rest) => {
      if (algorithm.iterations > PBKDF2_ROUNDS)
        throw new Error(`Pbkdf2 failed: iteration counts above ${PBKDF2_ROUNDS} are not supported`)
      return real(algorithm, ...rest)
    }
    Object.defineProperty(crypto.subtle, name, { value })
  }
}
