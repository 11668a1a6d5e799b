import { hashing } from '#hashing'
import { type Bytes, equalInConstantTime, fromHex, sha256Hex, toHex, utf8 } from './bytes.js'

/** Workers refuse more rounds than this in production, though local workerd does not. */
export const PBKDF2_ROUNDS = 100_000

const ARGON2 =
  /^\$argon2(?:id|i|d)\$v=19\$m=(\d{1,7}),t=(\d{1,2}),p=(\d{1,2})\$[\w+/]{11,88}\$[\w+/]{16,171}$/
const MOST_ARGON2_KIB = 65_536
const MOST_ARGON2_PASSES = 10

export interface StoredHash {
  /** So cheap to check that the reply's speed would give the account away. */
  instant?: boolean
  matches(password: string, legacySalt: string): Promise<boolean>
}

export async function pbkdf2Hex(password: string, salt: Bytes, iterations: number): Promise<string> {
  const key = await crypto.subtle.importKey('raw', utf8(password), 'PBKDF2', false, ['deriveBits'])
  return toHex(
    await crypto.subtle.deriveBits({ name: 'PBKDF2', hash: 'SHA-256', salt, iterations }, key, 256),
  )
}

function argon2(hash: string): StoredHash | undefined {
  const [, memoryKib, passes] = ARGON2.exec(hash) ?? []
  if (!(Number(memoryKib) <= MOST_ARGON2_KIB && Number(passes) <= MOST_ARGON2_PASSES)) return undefined
  return { matches: (password) => hashing.verifyArgon2(utf8(password), hash) }
}

function sonicPbkdf2(hash: string): StoredHash | undefined {
  const [, rounds, salt, expected] =
    /^pbkdf2:([1-9]\d{0,5}):((?:[\da-f]{2}){1,64}):([\da-f]{64})$/.exec(hash) ?? []
  if (!salt || !expected) return undefined
  return {
    matches: async (password) =>
      equalInConstantTime(await pbkdf2Hex(password, fromHex(salt), Number(rounds)), expected),
  }
}

function sonicSha256(hash: string): StoredHash | undefined {
  if (!/^[\da-f]{64}$/.test(hash)) return undefined
  return {
    instant: true,
    matches: async (password, legacySalt) =>
      equalInConstantTime(await sha256Hex(password + legacySalt), hash),
  }
}

/** Undefined for a form we do not know, or one too costly to check on every runtime. */
export function parseStoredHash(hash: string): StoredHash | undefined {
  return argon2(hash) ?? sonicPbkdf2(hash) ?? sonicSha256(hash)
}
