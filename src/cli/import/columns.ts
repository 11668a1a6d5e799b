/** What we read, and the names other systems export it under, the most telling first. */
const COLUMNS = {
  id: ['userid', 'id', 'uid'],
  auth0Id: ['_id'],
  auth0AltId: ['altid'],
  identifiers: ['identifiers'],
  email: ['email', 'emailaddress', 'primaryemailaddress'],
  username: ['username'],
  firstName: ['firstname', 'givenname'],
  lastName: ['lastname', 'familyname', 'surname'],
  name: ['name', 'fullname', 'displayname'],
  metadata: ['rawusermetadata', 'usermetadata'],
  role: ['role'],
  hash: ['passwordhash', 'passworddigest', 'encryptedpassword', 'hashedpassword', 'password'],
  customHash: ['custompasswordhash'],
  hasher: ['passwordhasher'],
  verified: ['emailverified', 'verified'],
  verifiedAt: ['emailconfirmedat', 'emailverifiedat'],
  verifiedAddresses: ['verifiedemailaddresses'],
  active: ['isactive', 'active', 'enabled', 'status'],
  banned: ['banned', 'blocked', 'disabled'],
  banExpires: ['banexpires'],
  bannedUntil: ['banneduntil'],
  deletedAt: ['deletedat'],
  totpSecret: ['totpsecret', 'twofactorsecret'],
  twoFactor: ['twofactorenabled'],
  otherFactors: ['multifactor', 'mfafactors'],
  recoveryCodes: ['recoverycodehashes'],
  createdAt: ['createdat', 'created'],
  updatedAt: ['updatedat'],
  lastLoginAt: ['lastloginat', 'lastlogin', 'lastsigninat'],
} as const

export type Column = keyof typeof COLUMNS

export type Cells = Partial<Record<Column, unknown>>

/** One row of a file, or why it cannot be read. */
export type FileRow = { line: number } & ({ record: Record<string, unknown> } | { problem: string })

const BY_NAME = new Map<string, { column: Column; rank: number }>(
  Object.entries(COLUMNS).flatMap(([column, names]) =>
    names.map((name, rank) => [name, { column: column as Column, rank }] as const),
  ),
)

/** Case, spaces and punctuation in a heading do not count. */
export function plainHeading(heading: string): string {
  return heading === '_id' ? heading : heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')
}

export function columnOf(heading: string): Column | undefined {
  return BY_NAME.get(plainHeading(heading))?.column
}

export function cellsOf(record: Record<string, unknown>, ignored?: Set<string>): Cells {
  const cells: Cells = {}
  const ranks: Partial<Record<Column, number>> = {}
  for (const [heading, value] of Object.entries(record)) {
    if (value === null || value === '') continue
    const known = BY_NAME.get(plainHeading(heading))
    if (!known) ignored?.add(heading)
    if (!known || known.rank > (ranks[known.column] ?? known.rank)) continue
    cells[known.column] = value
    ranks[known.column] = known.rank
  }
  return cells
}
