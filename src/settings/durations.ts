export const SECOND = 1000
export const MINUTE = 60_000
export const HOUR = 3_600_000
export const DAY = 86_400_000

const UNIT_SECONDS: Record<string, number> = { '': 1, s: 1, m: 60, h: 3600, d: 86_400 }
const CENTURY_SECONDS = 36_500 * 86_400

/** Reads `3600`, `3600s`, `15m`, `12h` or `30d` as seconds. */
export function parseDuration(text: string): number | undefined {
  const [, amount, unit = ''] = /^(\d{1,10})\s?([smhd]?)$/.exec(text.trim().toLowerCase()) ?? []
  const seconds = Number(amount) * (UNIT_SECONDS[unit] ?? Number.NaN)
  return seconds <= CENTURY_SECONDS ? seconds : undefined
}
