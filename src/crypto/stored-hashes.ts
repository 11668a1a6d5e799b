import { pbkdf2Async } from '@noble/hashes/pbkdf2.js'
import { scryptAsync } from '@noble/hashes/scrypt.js'
import { sha256 } from '@noble/hashes/sha2.js'
import { hashing } from '#hashing'
import { bcryptMatches } from './bcrypt.js'
import { type Bytes, equalInConstantTime, fromHex, sha256Hex, toHex, utf8 } from './bytes.js'

/** Workers refuse more rounds than this in production, though local workerd does not. */
export const PBKDF2_ROUNDS = 100_000

// Anyone can make us check a hash by trying to sign in, and a Worker has 128 MB in all.
const MOST_ARGON2_KIB = 65_536
const MOST_ARGON2_PASSES = 10
const MOST_BCRYPT_COST = 14
const MOST_PBKDF2_ROUNDS = 1_000_000

const ARGON2 =
  /^(\$argon2(?:id|i|d)\$v=19\$)((?:[mtp]=[1-9]\d*,?){3})(\$[A-Za-z\d+/]{11,88}\$[A-Za-z\d+/]{16,171})$/

export interface StoredHash {
  /** So cheap to check that the reply's speed would give the account away. */
  instant?: boolean
  matches(password: string, legacySalt: string): Promise<boolean>
}

/** A way to check the hash, or why it is too costly to, or undefined if it has another form. */
type Form = (hash: string) => StoredHash | string | undefined

export async function pbkdf2Hex(password: string, salt: Bytes, iterations: number): Promise<string> {
  if (iterations > PBKDF2_ROUNDS) {
    return toHex(await pbkdf2Async(sha256, utf8(password), salt, { c: iterations, dkLen: 32 }))
  }
  const key = await crypto.subtle.importKey('raw', utf8(password), 'PBKDF2', false, ['deriveBits'])
  return toHex(
    await crypto.subtle.deriveBits({ name: 'PBKDF2', hash: 'SHA-256', salt, iterations }, key, 256),
  )
}

const argon2: Form = (hash) => {
  const [, head, costs = '', tail] = ARGON2.exec(hash) ?? []
  const cost = (name: string): number => Number(new RegExp(`${name}=(\\d+)`).exec(costs)?.[1])
  const [memoryKib, passes, lanes] = [cost('m'), cost('t'), cost('p')]
  if (!(passes > 0 && memoryKib >= 8 * lanes)) return undefined
  if (memoryKib > MOST_ARGON2_KIB) return `Argon2 with ${memoryKib} KiB; the most is ${MOST_ARGON2_KIB}`
  if (passes > MOST_ARGON2_PASSES) return `Argon2 with ${passes} passes; the most is ${MOST_ARGON2_PASSES}`
  // Some libraries write the costs in another order, which the reference code does not read.
  const ordered = `${head}m=${memoryKib},t=${passes},p=${lanes}${tail}`
  return { matches: (password) => hashing.verifyArgon2(utf8(password), ordered) }
}

const bcrypt: Form = (hash) => {
  const cost = Number(/^\$2[aby]\$(\d\d)\$[./A-Za-z\d]{53}$/.exec(hash)?.[1])
  if (!(cost >= 4)) return undefined
  if (cost > MOST_BCRYPT_COST) return `bcrypt with cost ${cost}; the most is ${MOST_BCRYPT_COST}`
  return { matches: (password) => bcryptMatches(password, hash) }
}

const betterAuthScrypt: Form = (hash) => {
  const [, salt, expected] = /^([\da-f]{32}):([\da-f]{128})$/.exec(hash) ?? []
  if (!salt || !expected) return undefined
  const cost = { N: 16_384, r: 16, p: 1, dkLen: 64 }
  return {
    // The salt is the hex text itself, not the bytes it spells.
    matches: async (password) =>
      equalInConstantTime(
        toHex(await scryptAsync(utf8(password.normalize('NFKC')), utf8(salt), cost)),
        expected,
      ),
  }
}

const sonicPbkdf2: Form = (hash) => {
  const [, rounds, salt, expected] =
    /^pbkdf2:([1-9]\d*):((?:[\da-f]{2}){1,64}):([\da-f]{64})$/.exec(hash) ?? []
  if (!salt || !expected) return undefined
  if (Number(rounds) > MOST_PBKDF2_ROUNDS)
    return `PBKDF2 with ${rounds} rounds; the most is ${MOST_PBKDF2_ROUNDS}`
  return {
    matches: async (password) =>
      equalInConstantTime(await pbkdf2Hex(password, fromHex(salt), Number(rounds)), expected),
  }
}

const sonicSha256: Form = (hash) => {
  if (!/^[\da-f]{64}$/.test(hash)) return undefined
  return {
    instant: true,
    matches: async (password, legacySalt) =>
      equalInConstantTime(await sha256Hex(password + legacySalt), hash),
  }
}

const anyForm: Form = (hash) =>
  argon2(hash) ?? bcrypt(hash) ?? betterAuthScrypt(hash) ?? sonicPbkdf2(hash) ?? sonicSha256(hash)

/** Undefined for a form we do not know, or one too costly to check on every runtime. */
export function parseStoredHash(hash: string): StoredHash | undefined {
  const parsed = anyForm(hash)
  return typeof parsed === 'string' ? undefined : parsed
}

/** Why nobody could sign in with this hash, if there is a reason. It never quotes the hash. */
export function hashProblem(hash: string): string | undefined {
  const parsed = anyForm(hash)
  if (typeof parsed === 'string') return `The password hash is too costly to check (${parsed})`
  return parsed
    ? undefined
    : "The password hash is not bcrypt, Argon2, Better Auth's scrypt or a SonicJS form"
}
