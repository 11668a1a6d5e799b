import { sha256Hex } from '../../crypto/bytes.js'
import { report } from '../../errors.js'
import { MINUTE } from '../../settings/durations.js'
import type { Instance } from '../instance.js'
import type { Mark } from './change-feed.js'
import type { PrincipalRow } from './principal.js'

export interface Snapshot {
  rows: PrincipalRow[]
  mark: Mark
  loadedAt: number
}

const KV_SECONDS = 300
/** Past this the database is the quicker way to an answer. */
const KV_PATIENCE_MS = 250

let quietUntil = 0

/** KV that is down or full fails on every request, so it is reported once a minute. */
function reportKv(instance: Instance, error: unknown): undefined {
  if (instance.now() >= quietUntil) report('KV failed, so the database is asked instead', error)
  quietUntil = Math.max(quietUntil, instance.now() + MINUTE)
  return undefined
}

async function keyFor(token: string): Promise<string> {
  return `auth:${await sha256Hex(token)}`
}

/** Entries are sealed to their key: whoever can read or write KV learns nothing and grants nothing. */
export async function readSnapshot(instance: Instance, token: string): Promise<Snapshot | undefined> {
  if (!instance.kv) return undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  try {
    const key = await keyFor(token)
    const tooSlow = new Promise<null>((resolve) => {
      timer = setTimeout(resolve, KV_PATIENCE_MS, null)
    })
    const sealed = await Promise.race([instance.kv.get(key), tooSlow])
    const opened = sealed ? await instance.keyring.open(sealed, key) : undefined
    return opened && JSON.parse(opened.text)
  } catch (error) {
    return reportKv(instance, error)
  } finally {
    clearTimeout(timer)
  }
}

export async function writeSnapshot(instance: Instance, token: string, snapshot: Snapshot): Promise<void> {
  try {
    const key = await keyFor(token)
    const sealed = await instance.keyring.seal(JSON.stringify(snapshot), key)
    await instance.kv?.put(key, sealed, { expirationTtl: KV_SECONDS })
  } catch (error) {
    reportKv(instance, error)
  }
}
