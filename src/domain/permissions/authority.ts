import { must, type Precondition } from '../../db/batch.js'
import { type Sql, sql } from '../../db/sql.js'
import { invalidField, Refusal } from '../../errors.js'
import type { Principal } from '../access/principal.js'

/**
 * True when the permission `p` is held by the actor, both as their credential shows it (an API key holds
 * less than its owner) and as the database has it in this very batch.
 */
export function heldBy(actor: Principal): Sql {
  // One bound value, since D1 takes only 100 and an app may define more permissions than that.
  const names = `\n${[...actor.permissions].join('\n')}\n`
  return sql`(replace(${names}, ${'\n'} || p.name || ${'\n'}, '') <> ${names}
    AND EXISTS (SELECT 1 FROM users actor JOIN role_permissions held ON held.role = actor.role
      WHERE actor.id = ${actor.userId} AND actor.is_active = 1 AND held.permission_id = p.id))`
}

/** `admin` also passes `requireRole('admin')`, so it is more than the sum of its permissions. */
function covers(actor: Principal, role: Sql): Sql {
  return sql`NOT EXISTS (SELECT 1 FROM role_permissions rp JOIN permissions p ON p.id = rp.permission_id
      WHERE rp.role = ${role} AND NOT ${heldBy(actor)})
    AND (${role} <> 'admin' OR EXISTS (SELECT 1 FROM users WHERE id = ${actor.userId} AND role = 'admin'))`
}

export function roleExists(role: string): Precondition {
  const unknown = invalidField('role', 'There is no such role', 'unknown_role')
  return must(sql`EXISTS (SELECT 1 FROM doorward_roles WHERE name = ${role})`, unknown)
}

/** Nobody grants a permission they lack. */
export function mayGrantRole(actor: Principal, role: string): Precondition[] {
  const message = 'You cannot give a role that has permissions you lack'
  const refusal = new Refusal(403, 'exceeds_own_access', message, { fields: { role: message } })
  return [roleExists(role), must(covers(actor, sql`${role}`), refusal)]
}

/** Nobody edits a user who has more. */
export function mayEditUser(actor: Principal, userId: string): Precondition {
  const role = sql`(SELECT role FROM users WHERE id = ${userId})`
  const refusal = new Refusal(
    403,
    'exceeds_own_access',
    'You cannot change a user who has permissions you lack',
  )
  return must(covers(actor, role), refusal)
}
