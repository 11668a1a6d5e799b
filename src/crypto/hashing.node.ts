import { availableParallelism } from 'node:os'
import { hash, verify } from '@node-rs/argon2'
import { Refusal } from '../errors.js'
import type { HashingRuntime } from './hashing.js'

/** One core stays free for guarded requests, and one of Node's four pool threads for token checks. */
const AT_ONCE = Math.max(1, Math.min(availableParallelism() - 1, 3))
const MOST_WAITING = 200 * AT_ONCE

let running = 0
const waiting: (() => void)[] = []

async function inTurn<T>(work: () => Promise<T>): Promise<T> {
  if (running < AT_ONCE) running++
  else if (waiting.length < MOST_WAITING) await new Promise<void>((resolve) => waiting.push(resolve))
  else throw new Refusal(503, 'busy', 'The server is busy. Try again shortly', { retryAfterSeconds: 2 })
  try {
    return await work()
  } finally {
    const next = waiting.shift()
    if (next) next()
    else running--
  }
}

export const hashing: HashingRuntime = {
  argon2id: (password, salt, cost) =>
    hash(password, { salt, memoryCost: cost.memoryKib, timeCost: cost.passes, parallelism: cost.lanes }),
  verifyArgon2: (password, encoded) => verify(encoded, password),
  inTurn,
}
