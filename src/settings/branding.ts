export interface Branding {
  /** Shown on pages, in mail and in authenticator apps. Default: `Doorward`. */
  appName?: string
  /** An `https:` URL, or a path on your own site. Mail shows it only if it is a full URL. */
  logoUrl?: string
  /** A hex colour such as `#0f766e`. */
  accentColor?: string
}

export interface Brand {
  appName: string
  logoUrl: string | undefined
  accent: string
  /** Black or white, whichever reads better on the accent. */
  onAccent: string
}

function luminance(hex: string): number {
  return [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
    const channel = Number.parseInt(hex.slice(1 + index * 2, 3 + index * 2), 16) / 255
    return sum + weight * (channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4)
  }, 0)
}

export function resolveBrand({
  appName = 'Doorward',
  logoUrl,
  accentColor = '#4f46e5',
}: Branding = {}): Brand {
  if (!/^[^\p{Cc}]{1,100}$/u.test(appName)) {
    throw new TypeError('branding.appName must be one line of 1 to 100 characters')
  }
  if (!/^#([\da-f]{3}){1,2}$/i.test(accentColor)) {
    throw new TypeError('branding.accentColor must be a hex colour such as #0f766e')
  }
  if (logoUrl !== undefined && !/^(https?:\/\/[\w.:-]+\/|\/(?![/\\])|data:image\/)/.test(logoUrl)) {
    throw new TypeError('branding.logoUrl must be an https: URL, a data: image or a path starting with /')
  }
  const accent = accentColor.length === 4 ? accentColor.replace(/\w/g, '$&$&') : accentColor
  return { appName, logoUrl, accent, onAccent: luminance(accent) > 0.179 ? '#000000' : '#ffffff' }
}
