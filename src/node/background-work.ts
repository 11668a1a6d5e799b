import { report } from '../errors.js'

/** Node's `waitUntil`: remembers work that outlives its request, so that closing can wait for it. */
export class BackgroundWork {
  readonly #pending = new Set<Promise<unknown>>()

  readonly waitUntil = (work: Promise<unknown>): void => {
    const tracked = Promise.resolve(work)
      .catch((error) => report('Background work failed', error))
      .finally(() => this.#pending.delete(tracked))
    this.#pending.add(tracked)
  }

  async settled(): Promise<void> {
    while (this.#pending.size > 0) await Promise.all(this.#pending)
  }
}
