import { deferWith } from '../domain/background.js'
import { keepHouse } from '../domain/housekeeping.js'
import { syncPermissions } from '../domain/permissions/sync.js'
import { scheduleOf } from '../domain/schedule.js'
import { openServices, type Services } from '../domain/services.js'
import { report } from '../errors.js'
import type { Mounted } from '../mount/mount.js'
import type { Bindings } from '../settings/bindings.js'
import { SECOND } from '../settings/durations.js'
import type { BackgroundWork } from './background-work.js'

const PAUSE_AFTER_FAILURE_MS = 10 * SECOND

/** Retries mail and cleans up even while no request arrives. Gives the services, and a way to stop. */
export async function startChores(
  env: Bindings,
  { config, prefix }: Mounted,
  background: BackgroundWork,
): Promise<{ services: Services; stop(): void }> {
  const open = (): Promise<Services> =>
    openServices(env, { config, prefix: prefix || undefined, defer: deferWith(background.waitUntil) })
  const services = await open()
  await syncPermissions(services)

  let pausedUntil = 0
  const tick = async (): Promise<void> => {
    const now = services.now()
    if (now < pausedUntil || !scheduleOf(services.instance).anyDue(now)) return
    pausedUntil = now + PAUSE_AFTER_FAILURE_MS
    try {
      keepHouse(await open())
      pausedUntil = 0
    } catch (error) {
      report('Housekeeping has to wait', error)
    }
  }
  const timer = setInterval(() => background.waitUntil(tick()), SECOND).unref()
  return { services, stop: () => clearInterval(timer) }
}
