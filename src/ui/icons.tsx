import type { Page } from '../http/route.js'
import { DOOR_PATH } from './assets.js'

const PATHS = {
  door: DOOR_PATH,
  dashboard: 'M4 4h6v8H4zM14 4h6v4h-6zM14 12h6v8h-6zM4 16h6v4H4z',
  profile: 'M12 12a4 4 0 1 0 0-8 4 4 0 0 0 0 8zM5 20a7 5 0 0 1 14 0',
}

export type IconName = keyof typeof PATHS

export function Icon({ name }: { name: IconName }): Page {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  )
}
