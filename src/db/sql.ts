export type SqlValue = string | number | boolean | null | undefined

/** A statement, or a part of one, whose values travel apart from its text. */
export class Sql {
  readonly text: string
  readonly values: readonly (string | number | null)[]

  constructor(text: string, values: readonly (string | number | null)[] = []) {
    this.text = text
    this.values = values
  }
}

/** Binds every interpolated value, and splices in every interpolated `Sql`. Flags become 0 or 1. */
export function sql(strings: TemplateStringsArray, ...parts: (Sql | SqlValue)[]): Sql {
  let text = strings[0] ?? ''
  const values: (string | number | null)[] = []
  parts.forEach((part, index) => {
    if (part instanceof Sql) {
      text += part.text
      values.push(...part.values)
    } else {
      text += '?'
      values.push(typeof part === 'boolean' ? Number(part) : (part ?? null))
    }
    text += strings[index + 1]
  })
  return new Sql(text, values)
}

export function join(parts: readonly (Sql | SqlValue)[], separator = ', '): Sql {
  const pieces = parts.map((part) => sql`${part}`)
  return new Sql(
    pieces.map((piece) => piece.text).join(separator),
    pieces.flatMap((piece) => piece.values),
  )
}

/** `table` and the keys of `row` become SQL text, so they must never come from a request. */
export function insert(table: string, row: Record<string, Sql | SqlValue>): Sql {
  const target = new Sql(`${table} (${Object.keys(row).join(', ')})`)
  return sql`INSERT INTO ${target} VALUES (${join(Object.values(row))})`
}

/** The list after `SET`. Undefined values are left alone; keys must never come from a request. */
export function assignments(row: Record<string, Sql | SqlValue>): Sql {
  const given = Object.entries(row).filter(([, value]) => value !== undefined)
  return join(given.map(([column, value]) => sql`${new Sql(column)} = ${value}`))
}
