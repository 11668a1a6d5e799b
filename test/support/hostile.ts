import * as fc from 'fast-check'

export const SEED = 20_261_219
export const MARKUP = '<x-injected>'

const AWKWARD = [
  ...[
    '',
    ' ',
    '\0',
    'a\0b',
    '\ud800',
    'a\udfffb',
    '\ufeff',
    '😀',
    'İ',
    '%',
    '%00',
    '%ff',
    '\\',
    "'; --",
    '?',
    '$1',
  ],
  ...[`"'>${MARKUP}`, `</textarea></title>${MARKUP}`, `a${MARKUP}@example.com`, '\r\nSet-Cookie: injected=1'],
  ...['//evil.example', '/\\evil.example', 'https://evil.example', '/.//evil.example', 'javascript:alert(1)'],
  ...[
    '__proto__',
    'constructor',
    '-1',
    '0',
    '1.5',
    '1e400',
    '9'.repeat(30),
    'NaN',
    '0000-00-00',
    'true',
    'x'.repeat(3000),
  ],
]

export const hostileText = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...AWKWARD) },
  fc.string({ unit: 'binary' }),
  fc.string(),
)

export const hostileJson = fc.oneof(
  { weight: 4, arbitrary: hostileText },
  fc.array(hostileText, { maxLength: 3 }),
  fc.jsonValue({ maxDepth: 2 }),
)

/** Shaped like a cursor, with anything inside. */
export const hostileCursor = fc
  .array(hostileJson, { maxLength: 3 })
  .map((parts) => Buffer.from(JSON.stringify(parts)).toString('base64url'))

/** Whatever a header can carry. */
export const hostileHeader = hostileText.map((text) => text.replace(/[^\x20-\x7e\xa1-\xff]/g, '').trim())
