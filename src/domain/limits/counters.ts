import { sha256Hex } from '../../crypto/bytes.js'
import { must } from '../../db/batch.js'
import { first } from '../../db/query.js'
import { join, type Sql, sql } from '../../db/sql.js'
import { Refusal } from '../../errors.js'
import { networkOf } from '../../settings/addresses.js'
import { SECOND } from '../../settings/durations.js'
import { commit, type Services, type Step } from '../services.js'
import { DEFAULT_LIMITS, DEVELOPMENT_LIMITS, type LimitName, type RateLimit } from './rules.js'

/** What a limit counts by: an email or user id, the caller's address, or both. */
export interface Scope {
  name: LimitName
  subject?: string
  perAddress?: boolean
}

interface Counter extends RateLimit {
  name: LimitName
  subject: string
  address: string
}

function tooMany(seconds: number): Refusal {
  const minutes = Math.ceil(seconds / 60)
  const message = `Too many attempts. Try again in ${minutes === 1 ? 'a minute' : `${minutes} minutes`}`
  return new Refusal(429, 'rate_limited', message, { retryAfterSeconds: seconds })
}

/** Subjects are stored hashed, since anyone can type any address. */
export function subjectKey(subject: string): Promise<string> {
  return sha256Hex(subject)
}

/** Lets the email be tried again from every address. */
export async function clearSignInLimits(email: string): Promise<Sql> {
  return sql`DELETE FROM doorward_limits
    WHERE subject = ${await subjectKey(email.toLowerCase())} AND name IN ('signIn', 'signInPerAccount')`
}

function isCounter({ subject, name, address }: Counter): Sql {
  return sql`subject = ${subject} AND name = ${name} AND address = ${address}`
}

/**
 * Limits that apply together. An attempt is checked and counted in one batch, so the count is exact
 * across instances. A refused attempt counts nowhere, so one address cannot fill an account's ceiling.
 */
export class Limits {
  readonly #services: Services
  readonly #counters: Counter[]

  private constructor(services: Services, counters: Counter[]) {
    this.#services = services
    this.#counters = counters
  }

  static async of(services: Services, ...scopes: Scope[]): Promise<Limits> {
    const { settings, config, client } = services
    const counters = (settings.rateLimits ? scopes : []).map(async ({ name, subject, perAddress }) => ({
      ...DEFAULT_LIMITS[name],
      ...(settings.development ? DEVELOPMENT_LIMITS[name] : {}),
      ...config.rateLimits?.[name],
      name,
      subject: subject === undefined ? '' : await subjectKey(subject),
      address: perAddress ? networkOf(client.address) : '',
    }))
    return new Limits(services, await Promise.all(counters))
  }

  /** Refuses with 429 if a limit has been reached, and counts nothing. */
  async check(): Promise<void> {
    if (this.#counters.length === 0) return
    const row = await first<{ resets_at: number | null }>(
      this.#services.db,
      sql`SELECT MAX(resets_at) AS resets_at FROM doorward_limits WHERE ${this.#reached()}`,
    )
    if (row?.resets_at) throw tooMany(Math.max(1, Math.ceil((row.resets_at - this.#services.now()) / SECOND)))
  }

  /** Counts one attempt and commits `steps` with it, or refuses with 429. */
  async count(...steps: Step[]): Promise<void> {
    const now = this.#services.now()
    const hits = this.#counters.map(
      ({ subject, name, address, windowSeconds }) =>
        sql`INSERT INTO doorward_limits (subject, name, address, hits, resets_at)
          VALUES (${subject}, ${name}, ${address}, 1, ${now + windowSeconds * SECOND})
          ON CONFLICT (subject, name, address) DO UPDATE SET
            hits = CASE WHEN doorward_limits.resets_at > ${now} THEN doorward_limits.hits + 1 ELSE 1 END,
            resets_at = CASE WHEN doorward_limits.resets_at > ${now}
              THEN doorward_limits.resets_at ELSE excluded.resets_at END`,
    )
    await this.#commitUnderLimits([...hits, ...steps])
  }

  /**
   * For a right guess: refuses it like a wrong one if parallel guesses have used up a limit, and
   * otherwise clears the first counter.
   */
  async forgive(): Promise<void> {
    const [narrowest] = this.#counters
    if (narrowest)
      await this.#commitUnderLimits([sql`DELETE FROM doorward_limits WHERE ${isCounter(narrowest)}`])
  }

  #reached(): Sql {
    const full = this.#counters.map((counter) => sql`(${isCounter(counter)} AND hits >= ${counter.max})`)
    return sql`(${join(full, ' OR ')}) AND resets_at > ${this.#services.now()}`
  }

  async #commitUnderLimits(steps: Step[]): Promise<void> {
    const reached = tooMany(1)
    const underLimits =
      this.#counters.length > 0
        ? [must(sql`NOT EXISTS (SELECT 1 FROM doorward_limits WHERE ${this.#reached()})`, reached)]
        : []
    try {
      await commit(this.#services, [...underLimits, ...steps])
    } catch (error) {
      // Asks again only to learn how long the wait is.
      if (error === reached) await this.check()
      throw error
    }
  }
}
