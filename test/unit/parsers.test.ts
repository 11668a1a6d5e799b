import { BlockList, isIP } from 'node:net'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { verifyPassword } from '../../src/crypto/passwords.js'
import { forwardedClient } from '../../src/http/client.js'
import { rewritePlaceholders } from '../../src/node/placeholders.js'
import { inRanges, parseAddress, parseRange } from '../../src/settings/addresses.js'
import { parseDuration } from '../../src/settings/durations.js'
import vectors from '../fixtures/password-hashes.json'
import { hostileText, SEED } from '../support/hostile.js'

const holds = (property, numRuns = 500) => fc.assert(property, { seed: SEED, numRuns })
const address = fc.oneof(fc.ipV4(), fc.ipV6())

test('a duration is its amount times its unit, and anything else is undefined or a sound number', () => {
  const unit = fc.constantFrom(['', 1], ['s', 1], ['m', 60], ['h', 3600], ['d', 86_400])
  holds(
    fc.property(
      fc.nat(36_500),
      unit,
      (amount, [suffix, seconds]) => parseDuration(amount + suffix) === amount * seconds,
    ),
  )
  holds(
    fc.property(hostileText, (text) => {
      const seconds = parseDuration(text)
      return seconds === undefined || (/^\s*\d/.test(text) && Number.isSafeInteger(seconds) && seconds >= 0)
    }),
  )
})

test('addresses and ranges agree with Node', () => {
  holds(
    fc.property(
      fc.oneof(address, fc.ipV4Extended(), hostileText),
      (text) => (parseAddress(text) !== undefined) === (isIP(text) !== 0),
    ),
  )
  for (const [family, some, width] of [
    ['ipv4', fc.ipV4(), 32],
    ['ipv6', fc.ipV6(), 128],
  ]) {
    holds(
      fc.property(some, some, fc.nat(width), (network, candidate, prefix) => {
        const list = new BlockList()
        list.addSubnet(network, prefix, family)
        const range = [parseRange(`${network}/${prefix}`)]
        return (
          inRanges(parseAddress(network), range) &&
          inRanges(parseAddress(candidate), range) === list.check(candidate, family)
        )
      }),
    )
  }
})

test('nothing that a client puts in X-Forwarded-For changes its address', () => {
  const [proxy, client, trusted] = [
    parseAddress('10.0.0.1'),
    parseAddress('203.0.113.9'),
    [parseRange('10.0.0.0/8')],
  ]
  holds(
    fc.property(
      fc.array(fc.oneof(address, hostileText)),
      fc.constantFrom('203.0.113.9', ' 203.0.113.9:443, 10.1.1.1', '[::ffff:203.0.113.9]:1'),
      (forged, appended) => {
        expect(forwardedClient(proxy, [...forged, appended].join(','), trusted)).toEqual(client)
        expect(forwardedClient(client, forged.join(','), trusted)).toEqual(client)
      },
    ),
  )
})

test('a damaged stored hash lets no wrong password in, and throws nothing', async () => {
  const damaged = fc.tuple(fc.constantFrom(...vectors), fc.nat(120), fc.nat(40), hostileText)
  const settings = { algorithm: 'argon2id', legacySalt: 'salt-change-in-production' }
  const property = fc.asyncProperty(damaged, async ([{ hash }, at, cut, filler]) => {
    return !(await verifyPassword(
      'wrong-password',
      hash.slice(0, at) + filler + hash.slice(at + cut),
      settings,
    ))
  })
  await holds(property, 100)
})

test('a question mark inside quotes or a comment is no placeholder', () => {
  holds(
    fc.property(fc.string(), (text) => {
      const literal = `'${text.replaceAll("'", "''")}?'`
      expect(rewritePlaceholders(`SELECT ?, ${literal}, ? -- ?`, (position) => `$${position}`)).toEqual({
        text: `SELECT $1, ${literal}, $2 -- ?`,
        count: 2,
      })
    }),
  )
})
