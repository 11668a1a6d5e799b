import { createHash } from 'node:crypto'

/** `username` is empty if none was given. */
interface Named {
  email: string
  username: string
}

export function baseUsername({ username, email }: Named): string {
  return username || [...email.replace(/[+@].*/, '')].slice(0, 40).join('')
}

/** Made from the address, so that it is the same on every run and needs no search for a free number. */
export function spareUsername(person: Named): string {
  const mark = createHash('sha256').update(person.email).digest('hex').slice(0, 8)
  return `${[...baseUsername(person)].slice(0, 40).join('') || 'user'}-${mark}`
}
