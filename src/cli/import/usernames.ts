import { createHash } from 'node:crypto'

/** Text that was not given is empty. */
interface Named {
  email: string
  username: string
  firstName: string
  lastName: string
}

/** Never from the address: every user may list usernames, but not addresses. Empty if there is no name. */
export function baseUsername({ username, firstName, lastName }: Named): string {
  const words = `${firstName} ${lastName}`.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  return username || words.join('.')
}

/** The same on every run, and with no search for a free number. */
export function spareUsername(person: Named): string {
  const mark = createHash('sha256').update(person.email).digest('hex').slice(0, 12)
  return `${[...baseUsername(person)].slice(0, 40).join('') || 'user'}-${mark}`
}
