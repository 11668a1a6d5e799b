export const BUILT_IN_ROLES = ['viewer', 'editor', 'admin'] as const

export type BuiltInRole = (typeof BUILT_IN_ROLES)[number]

/** Name, category, the lowest role that holds it, description. */
export const BUILT_IN_PERMISSIONS = [
  ['content.read', 'content', 'viewer', 'Read content'],
  ['content.create', 'content', 'editor', 'Write new content'],
  ['content.update', 'content', 'editor', 'Change content'],
  ['content.publish', 'content', 'editor', 'Publish and withdraw content'],
  ['content.delete', 'content', 'admin', 'Remove content'],
  ['collections.read', 'collections', 'viewer', 'See collections'],
  ['collections.create', 'collections', 'admin', 'Add collections'],
  ['collections.update', 'collections', 'admin', 'Change collections'],
  ['collections.delete', 'collections', 'admin', 'Remove collections'],
  ['collections.fields', 'collections', 'admin', 'Change the fields of a collection'],
  ['media.read', 'media', 'viewer', 'See files'],
  ['media.upload', 'media', 'editor', 'Upload files'],
  ['media.update', 'media', 'editor', 'Change the details of a file'],
  ['media.delete', 'media', 'admin', 'Remove files'],
  ['users.read', 'users', 'viewer', 'See names, usernames and roles'],
  ['users.create', 'users', 'admin', 'Invite and add users'],
  ['users.update', 'users', 'admin', 'Change users and end their sessions'],
  ['users.delete', 'users', 'admin', 'Deactivate and erase users'],
  ['users.roles', 'users', 'admin', 'Manage roles and teams'],
  ['settings.read', 'settings', 'admin', 'See settings'],
  ['settings.update', 'settings', 'admin', 'Change settings'],
  ['activity.read', 'settings', 'admin', 'Read the activity log'],
] as const

export type BuiltInPermission = (typeof BUILT_IN_PERMISSIONS)[number][0]

export function builtInPermissionsOf(role: BuiltInRole): BuiltInPermission[] {
  const rank = BUILT_IN_ROLES.indexOf(role)
  return BUILT_IN_PERMISSIONS.filter(([, , lowest]) => BUILT_IN_ROLES.indexOf(lowest) <= rank).map(
    ([name]) => name,
  )
}
