import type { Dialect } from '../database.js'
import { createIndexes } from './ddl.js'

/** What the admin console's lists and figures read. */
export function reporting(_dialect: Dialect): string[] {
  return createIndexes([
    'doorward_activity_time ON activity_logs (created_at, id)',
    'doorward_activity_user ON activity_logs (user_id, created_at, id)',
  ])
}
