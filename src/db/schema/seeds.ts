import type { Dialect } from '../database.js'
import { BUILT_IN_PERMISSIONS, BUILT_IN_ROLES, builtInPermissionsOf } from './built-in-access.js'
import { NOW_MS } from './ddl.js'

/** A database that already has grants keeps exactly those, and every role found in it stays usable. */
export function seeds(dialect: Dialect): string[] {
  const now = NOW_MS[dialect]
  const permissions = BUILT_IN_PERMISSIONS.map(
    ([name, category, , description]) =>
      `('perm_${name.replace('.', '_')}', '${name}', '${description}', '${category}', ${now})`,
  )
  const grants = BUILT_IN_ROLES.map(
    (role) => `(r.name = '${role}' AND p.name IN ('${builtInPermissionsOf(role).join("', '")}'))`,
  )
  return [
    `INSERT INTO permissions (id, name, description, category, created_at) VALUES
  ${permissions.join(',\n  ')}
  ON CONFLICT DO NOTHING`,
    `INSERT INTO doorward_roles (name, description, created_at) VALUES
  ('admin', 'Can do everything', ${now}),
  ('editor', 'Writes and publishes content', ${now}),
  ('viewer', 'Reads content. New accounts start here', ${now})
  ON CONFLICT DO NOTHING`,
    `INSERT INTO doorward_roles (name, created_at)
  SELECT role, ${now} FROM (SELECT role FROM users UNION SELECT role FROM role_permissions) AS found
  WHERE role IS NOT NULL ON CONFLICT DO NOTHING`,
    `INSERT INTO role_permissions (id, role, permission_id, created_at)
  SELECT 'rp_' || r.name || '_' || replace(p.name, '.', '_'), r.name, p.id, ${now}
  FROM doorward_roles r CROSS JOIN permissions p
  WHERE NOT EXISTS (SELECT 1 FROM role_permissions) AND (${grants.join('\n  OR ')})`,
  ]
}
