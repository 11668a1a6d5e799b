import { createIndexes } from './ddl.js'

/** What the admin console's lists and figures read. A partial index costs D1 nothing for rows outside it. */
export function reporting(): string[] {
  return createIndexes([
    'doorward_activity_time ON activity_logs (created_at, id)',
    'doorward_activity_user ON activity_logs (user_id, created_at, id)',
    'doorward_activity_action ON activity_logs (action, created_at, id)',
    `doorward_activity_subject ON activity_logs (resource_id, created_at, id)
  WHERE resource_id <> COALESCE(user_id, '')`,
    'doorward_users_newest ON users (created_at, id)',
    'doorward_users_role ON users (role, created_at, id)',
    'doorward_users_invited ON users (created_at, id) WHERE is_active = 0 AND invitation_token IS NOT NULL',
    'doorward_users_inactive ON users (created_at, id) WHERE is_active = 0 AND invitation_token IS NULL',
    "doorward_users_name ON users (lower(first_name || ' ' || last_name), id)",
    'doorward_users_last_name ON users (lower(last_name), id)',
    'doorward_teams_name ON teams (lower(name), id)',
  ])
}
