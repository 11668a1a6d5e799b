/** An IP address as 128 bits. IPv4 is mapped into `::ffff:0:0/96`, so one comparison serves both. */
export interface Address {
  text: string
  bits: bigint
}

export interface AddressRange {
  network: bigint
  hostBits: bigint
}

const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/

function isIpv4(bits: bigint): boolean {
  return bits >> 32n === 0xffffn
}

export function parseAddress(text: string): Address | undefined {
  const ipv6 = IPV4.test(text) ? `::ffff:${text}` : text.replace(/%[\w.-]+$/, '')
  if (!/^[\da-f:.]{2,45}$/i.test(ipv6) || !URL.canParse(`http://[${ipv6}]`)) return undefined
  const canonical = new URL(`http://[${ipv6}]`).hostname.slice(1, -1)
  const [head = [], tail = []] = canonical.split('::').map((half) => half.split(':').filter(Boolean))
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail]
  const bits = BigInt(`0x${groups.map((group) => group.padStart(4, '0')).join('')}`)
  if (!isIpv4(bits)) return { text: canonical, bits }
  return { text: [24n, 16n, 8n, 0n].map((shift) => (bits >> shift) & 255n).join('.'), bits }
}

/** Reads `10.0.0.1`, `10.0.0.0/8` or `fd00::/8`. */
export function parseRange(text: string): AddressRange | undefined {
  const [, host = '', prefix] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(text) ?? []
  const address = parseAddress(host)
  const width = host.includes(':') ? 128 : 32
  const hostBits = width - Number(prefix ?? width)
  if (!address || hostBits < 0) return undefined
  return { network: address.bits >> BigInt(hostBits), hostBits: BigInt(hostBits) }
}

export function inRanges(address: Address, ranges: readonly AddressRange[]): boolean {
  return ranges.some(({ network, hostBits }) => address.bits >> hostBits === network)
}

/** What rate limits count by: one subscriber owns a whole IPv6 /64. */
export function networkOf(text: string | undefined): string {
  const address = parseAddress(text ?? '')
  if (!address) return 'unknown'
  return isIpv4(address.bits) ? address.text : `${(address.bits >> 64n).toString(16)}/64`
}
