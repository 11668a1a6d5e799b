const USER = 'TEXT NOT NULL REFERENCES users(id) ON DELETE CASCADE'

/**
 * The tables that hosts may query, as SonicJS 2 has them. No column is ever added to these, so one
 * script serves a new database and a SonicJS one, and running it twice is harmless.
 */
export const PUBLIC_TABLES: Record<string, string[]> = {
  users: [
    'id TEXT PRIMARY KEY',
    'email TEXT NOT NULL UNIQUE',
    'username TEXT NOT NULL UNIQUE',
    'first_name TEXT NOT NULL',
    'last_name TEXT NOT NULL',
    'password_hash TEXT',
    "role TEXT NOT NULL DEFAULT 'viewer'",
    'is_active INTEGER NOT NULL DEFAULT 1',
    'last_login_at BIGINT',
    'created_at BIGINT NOT NULL',
    'updated_at BIGINT NOT NULL',
    'two_factor_enabled INTEGER DEFAULT 0',
    'two_factor_secret TEXT',
    'password_reset_token TEXT',
    'password_reset_expires BIGINT',
    'email_verified INTEGER DEFAULT 0',
    'email_verification_token TEXT',
    'invitation_token TEXT',
    'invited_by TEXT REFERENCES users(id)',
    'invited_at BIGINT',
    'accepted_invitation_at BIGINT',
  ],
  user_sessions: [
    'id TEXT PRIMARY KEY',
    `user_id ${USER}`,
    'token_hash TEXT NOT NULL',
    'ip_address TEXT',
    'user_agent TEXT',
    'is_active INTEGER NOT NULL DEFAULT 1',
    'expires_at BIGINT NOT NULL',
    'created_at BIGINT NOT NULL',
    'last_used_at BIGINT',
  ],
  password_history: [
    'id TEXT PRIMARY KEY',
    `user_id ${USER}`,
    'password_hash TEXT NOT NULL',
    'created_at BIGINT NOT NULL',
  ],
  permissions: [
    'id TEXT PRIMARY KEY',
    'name TEXT NOT NULL UNIQUE',
    'description TEXT',
    'category TEXT NOT NULL',
    'created_at BIGINT NOT NULL',
  ],
  role_permissions: [
    'id TEXT PRIMARY KEY',
    'role TEXT NOT NULL',
    'permission_id TEXT NOT NULL REFERENCES permissions(id)',
    'created_at BIGINT NOT NULL',
    'UNIQUE (role, permission_id)',
  ],
  teams: [
    'id TEXT PRIMARY KEY',
    'name TEXT NOT NULL',
    'description TEXT',
    'slug TEXT NOT NULL UNIQUE',
    'owner_id TEXT NOT NULL REFERENCES users(id)',
    'settings TEXT',
    'is_active INTEGER NOT NULL DEFAULT 1',
    'created_at BIGINT NOT NULL',
    'updated_at BIGINT NOT NULL',
  ],
  team_memberships: [
    'id TEXT PRIMARY KEY',
    'team_id TEXT NOT NULL REFERENCES teams(id) ON DELETE CASCADE',
    `user_id ${USER}`,
    "role TEXT NOT NULL DEFAULT 'member'",
    'permissions TEXT',
    'joined_at BIGINT NOT NULL',
    'updated_at BIGINT NOT NULL',
    'UNIQUE (team_id, user_id)',
  ],
  activity_logs: [
    'id TEXT PRIMARY KEY',
    'user_id TEXT REFERENCES users(id)',
    'action TEXT NOT NULL',
    'resource_type TEXT',
    'resource_id TEXT',
    'details TEXT',
    'ip_address TEXT',
    'user_agent TEXT',
    'created_at BIGINT NOT NULL',
  ],
}

export function columnsOf(definition: string[]): string[] {
  return definition.flatMap((line) => /^[a-z_]+/.exec(line) ?? [])
}

/** Names starting `idx_` are SonicJS's own, so its databases do not get the same index twice. */
export const PUBLIC_INDEXES: string[] = [
  'doorward_users_email ON users (lower(email))',
  'doorward_users_username ON users (lower(username))',
  'idx_users_invitation_token ON users (invitation_token) WHERE invitation_token IS NOT NULL',
  'idx_users_password_reset_token ON users (password_reset_token) WHERE password_reset_token IS NOT NULL',
  'doorward_users_inviter ON users (invited_by) WHERE invited_by IS NOT NULL',
  'idx_user_sessions_user_id ON user_sessions (user_id)',
  'doorward_sessions_expiry ON user_sessions (expires_at)',
  'idx_password_history_user_id ON password_history (user_id)',
  'idx_team_memberships_user_id ON team_memberships (user_id)',
]
