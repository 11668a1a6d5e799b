import { must, type Precondition } from '../../db/batch.js'
import { sql } from '../../db/sql.js'
import { Refusal } from '../../errors.js'

/** Goes before a demotion, deactivation or erasure, and refuses it for the last active admin. */
export function keepsAnAdmin(userId: string): Precondition {
  const activeAdmin = sql`SELECT 1 FROM users WHERE role = 'admin' AND is_active = 1`
  return must(
    sql`NOT EXISTS (${activeAdmin} AND id = ${userId}) OR EXISTS (${activeAdmin} AND id <> ${userId})`,
    new Refusal(409, 'last_admin', 'This is the last active admin. Make someone else an admin first'),
  )
}
