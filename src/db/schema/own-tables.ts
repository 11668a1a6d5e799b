import { MAX_PRECONDITIONS } from '../batch.js'

const OWNER = 'REFERENCES users(id) ON DELETE CASCADE'

export const OWN_TABLES: Record<string, string[]> = {
  doorward_migrations: ['version INTEGER PRIMARY KEY', 'applied_at BIGINT NOT NULL'],
  // Always empty: inserting a row breaks the constraint that names the precondition which failed.
  doorward_preconditions: [
    'place INTEGER NOT NULL',
    ...Array.from(
      { length: MAX_PRECONDITIONS },
      (_, place) => `CONSTRAINT doorward_precondition_${place} CHECK (place <> ${place})`,
    ),
  ],
  // What `users` has no column for. A user written by SonicJS or the host has no row until one is needed.
  doorward_accounts: [
    `user_id TEXT PRIMARY KEY ${OWNER}`,
    'username_key TEXT UNIQUE',
    'self_registered INTEGER NOT NULL DEFAULT 0',
    'tokens_valid_after BIGINT NOT NULL DEFAULT 0',
    'totp_pending_secret TEXT',
    'totp_last_step BIGINT NOT NULL DEFAULT 0',
    'erased_at BIGINT',
  ],
  doorward_roles: ['name TEXT PRIMARY KEY', 'description TEXT', 'created_at BIGINT NOT NULL'],
  doorward_settings: ['name TEXT PRIMARY KEY', 'value TEXT NOT NULL', 'updated_at BIGINT NOT NULL'],
  doorward_limits: [
    'subject TEXT NOT NULL',
    'name TEXT NOT NULL',
    'address TEXT NOT NULL',
    'hits INTEGER NOT NULL',
    'resets_at BIGINT NOT NULL',
    'PRIMARY KEY (subject, name, address)',
  ],
  doorward_tokens: [
    'hash TEXT PRIMARY KEY',
    'purpose TEXT NOT NULL',
    `user_id TEXT ${OWNER}`,
    'data TEXT',
    'tries INTEGER NOT NULL DEFAULT 0',
    'expires_at BIGINT NOT NULL',
  ],
  doorward_recovery_codes: [
    `user_id TEXT NOT NULL ${OWNER}`,
    'hash TEXT NOT NULL',
    'PRIMARY KEY (user_id, hash)',
  ],
  // Mail that has not left yet. `next_attempt_at` and `sealed_message` are null once it is given up.
  doorward_mail: [
    'id TEXT PRIMARY KEY',
    'kind TEXT NOT NULL',
    'recipient TEXT NOT NULL',
    'sealed_message TEXT',
    'attempts INTEGER NOT NULL DEFAULT 0',
    'last_error TEXT',
    'next_attempt_at BIGINT',
    'give_up_at BIGINT NOT NULL',
    'created_at BIGINT NOT NULL',
  ],
  doorward_api_keys: [
    'id TEXT PRIMARY KEY',
    `user_id TEXT NOT NULL ${OWNER}`,
    'name TEXT NOT NULL',
    'key_hash TEXT NOT NULL UNIQUE',
    'hint TEXT NOT NULL',
    'permissions TEXT NOT NULL',
    'expires_at BIGINT NOT NULL',
    'created_at BIGINT NOT NULL',
    'last_used_at BIGINT',
  ],
  doorward_passkeys: [
    'id TEXT PRIMARY KEY',
    `user_id TEXT NOT NULL ${OWNER}`,
    'name TEXT NOT NULL',
    'credential_id TEXT NOT NULL UNIQUE',
    'public_key TEXT NOT NULL',
    'counter BIGINT NOT NULL',
    'user_verified INTEGER NOT NULL',
    'created_at BIGINT NOT NULL',
    'last_used_at BIGINT',
  ],
  // Accounts at OAuth providers. `provider` and `email` are only shown; they identify nobody.
  doorward_identities: [
    'id TEXT PRIMARY KEY',
    `user_id TEXT NOT NULL ${OWNER}`,
    'issuer TEXT NOT NULL',
    'subject TEXT NOT NULL',
    'provider TEXT NOT NULL',
    'email TEXT',
    'created_at BIGINT NOT NULL',
    'last_used_at BIGINT',
    'UNIQUE (issuer, subject)',
    'UNIQUE (user_id, issuer)',
  ],
}

export const OWN_INDEXES: string[] = [
  'doorward_limits_expiry ON doorward_limits (resets_at)',
  'doorward_tokens_user ON doorward_tokens (user_id)',
  'doorward_tokens_expiry ON doorward_tokens (expires_at)',
  'doorward_mail_due ON doorward_mail (next_attempt_at)',
  'doorward_api_keys_user ON doorward_api_keys (user_id)',
  'doorward_passkeys_user ON doorward_passkeys (user_id)',
]
