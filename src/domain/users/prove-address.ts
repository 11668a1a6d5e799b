import { type Sql, sql } from '../../db/sql.js'
import { removeOtherCredentials } from './other-credentials.js'

/**
 * The steps for someone who has just shown that they read the account's mail. If the account was
 * self-registered and never verified, a stranger may have made it, and must not keep a way in.
 */
export function proveAddress(userId: string): Sql[] {
  const unproven = sql`EXISTS (SELECT 1 FROM users u JOIN doorward_accounts a ON a.user_id = u.id
    WHERE u.id = ${userId} AND a.self_registered = 1 AND COALESCE(u.email_verified, 0) = 0)`
  return [
    ...removeOtherCredentials(userId, unproven),
    sql`UPDATE users SET email_verified = 1 WHERE id = ${userId}`,
  ]
}
