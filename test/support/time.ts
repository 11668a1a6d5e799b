export { DAY, HOUR, MINUTE, SECOND } from '../../src/settings/durations.js'

/** The default `REVOCATION_WINDOW_MS`. */
export const WINDOW = 1000
