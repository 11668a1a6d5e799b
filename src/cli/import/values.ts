/** What is wrong with one row. The others are still imported. */
export class BadRow extends Error {}

export type DateOrder = 'dmy' | 'mdy'

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
)
const TIME =
  /[T\s,]+(\d{1,2}):(\d\d)(?::(\d\d)([.,]\d+)?)?\s*([ap]m)?\s*(?:Z|UTC|GMT)?\s*(?:([+-])(\d\d):?(\d\d)?)?(?:\s*(?:UTC|\(.*\)))?$/i

export function quoted(value: unknown): string {
  return JSON.stringify(String(value).slice(0, 80))
}

export function member(value: unknown, key: string): unknown {
  return typeof value === 'object' && value !== null ? Reflect.get(value, key) : undefined
}

export function readString(label: string, value: unknown): string {
  if (value === undefined || value === null) return ''
  if (typeof value !== 'string' && !Number.isSafeInteger(value)) throw new BadRow(`${label} must be text`)
  if (/[\0\p{Cs}]/u.test(String(value))) throw new BadRow(`${label} holds a character that cannot be stored`)
  return String(value)
}

export function readFlag(label: string, value: unknown): boolean | undefined {
  if (value === undefined || value === null) return undefined
  const text = String(value).trim()
  if (/^(true|t|yes|y|on|1(\.0+)?|active|enabled|wahr|vrai|verdadero)$/i.test(text)) return true
  if (/^(false|f|no|n|off|0(\.0+)?|inactive|disabled|falsch|faux|falso)$/i.test(text)) return false
  throw new BadRow(`${label} must be true or false, not ${quoted(value)}`)
}

function yearMonthDay(text: string, order: DateOrder | undefined): number[] | undefined {
  const parts: string[] =
    text
      .toLowerCase()
      .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*/, '')
      .replace(/(\d)(st|nd|rd|th)\b/, '$1')
      .match(/[a-z]+|\d+/g) ?? []
  if (/^\d{8}$/.test(text)) return [text.slice(0, 4), text.slice(4, 6), text.slice(6)].map(Number)
  if (parts.length !== 3) return undefined
  const named = parts.findIndex((part) => /^[a-z]{3}/.test(part))
  const [one = 0, two = 0, three = 0] = parts.map((part, at) =>
    at === named ? MONTHS.findIndex((month) => month.startsWith(part)) + 1 : Number(part),
  )
  if (one > 31) return [one, two, three]
  if (named >= 0) return named === 0 ? [three, one, two] : [three, two, one]
  // Nobody who writes dots puts the month first.
  const evident = one > 12 || one === two || text.includes('.') ? 'dmy' : two > 12 ? 'mdy' : undefined
  if (!order && !evident)
    throw new BadRow(`${quoted(text)} could be day or month first. Give --date-order dmy or mdy`)
  return (order ?? evident) === 'dmy' ? [three, two, one] : [three, one, two]
}

function parseDate(text: string, order: DateOrder | undefined): number | undefined {
  if (/^\d{9,10}(\.\d+)?$/.test(text)) return Math.round(Number(text) * 1000)
  if (/^\d{12,13}$/.test(text)) return Number(text)
  const [
    time = '',
    hours = 0,
    minutes = 0,
    seconds = 0,
    fraction = '',
    half,
    sign,
    zoneHours = 0,
    zoneMinutes = 0,
  ] = TIME.exec(text) ?? []
  const [year = 0, month = 0, day = 0] = yearMonthDay(text.slice(0, text.length - time.length), order) ?? []
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours)
  const milliseconds = Number(fraction.slice(1, 4).padEnd(3, '0'))
  const date = new Date(Date.UTC(year, month - 1, day, hour, Number(minutes), Number(seconds), milliseconds))
  const real =
    date.getUTCMonth() === month - 1 && date.getUTCDate() === day && date.getUTCMinutes() === Number(minutes)
  const offset = (Number(zoneHours) * 60 + Number(zoneMinutes)) * (sign === '-' ? -60_000 : 60_000)
  return real && year >= 1970 && year <= 9999 ? date.getTime() - offset : undefined
}

/** Milliseconds. A time without a zone is UTC. */
export function readDate(label: string, value: unknown, order: DateOrder | undefined): number | undefined {
  if (value === undefined) return undefined
  const text = String(member(value, '$date') ?? value).trim()
  if (text === '0') return 0
  const time = text.length < 100 ? parseDate(text, order) : undefined
  if (time === undefined)
    throw new BadRow(`${label} ${quoted(text)} is not a date. Write it like 2024-03-15T09:30:00Z`)
  return time
}
