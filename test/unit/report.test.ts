import { expect, test, vi } from 'vitest'
import { report } from '../../src/errors.js'

test('text quoted in an error cannot start a log line of its own', () => {
  const printed = vi.spyOn(console, 'error')
  report('It failed', new Error('one\r\n[doorward] two\u2028three'))
  expect(printed.mock.calls).toEqual([['[doorward] It failed: one [doorward] two three']])
})
