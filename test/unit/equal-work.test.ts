import { afterEach, expect, test, vi } from 'vitest'
import { hashing } from '#hashing'
import { sha256Hex } from '../../src/crypto/bytes.js'
import { hashPassword, verifyPassword } from '../../src/crypto/passwords.js'

const SETTINGS = { algorithm: 'argon2id', legacySalt: 'salt' }

afterEach(() => vi.restoreAllMocks())

test.each([
  ['plain-ascii', 1],
  ['with-é-composed', 2],
])(
  'checking %s costs %i Argon2 runs, whether or not there is a hash to check',
  async (password, expected) => {
    const stored = [
      await hashPassword('another', SETTINGS),
      await sha256Hex('another'),
      'unknown-form',
      null,
      undefined,
    ]
    const spies = [vi.spyOn(hashing, 'argon2id'), vi.spyOn(hashing, 'verifyArgon2')]
    for (const hash of stored) {
      vi.clearAllMocks()
      expect(await verifyPassword(password, hash, SETTINGS)).toBe(false)
      expect(spies.flatMap((spy) => spy.mock.calls)).toHaveLength(expected)
    }
  },
)
