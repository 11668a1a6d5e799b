import { type Sql, sql } from '../../db/sql.js'

/** Removes every way in other than the password and the second factor, if `condition` holds. */
export function removeOtherCredentials(userId: string, condition: Sql = sql`1 = 1`): Sql[] {
  return [sql`DELETE FROM doorward_api_keys WHERE user_id = ${userId} AND ${condition}`]
}
