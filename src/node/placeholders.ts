const TOKENS = /'(?:[^']|'')*'|"(?:[^"]|"")*"|--[^\n]*|\/\*[\s\S]*?\*\/|(\$\w*\$)[\s\S]*?\1|\?(\d*)/g

/**
 * Rewrites D1's `?` and `?3` outside of quotes and comments. `write` gets the value's position,
 * counted from 1. Gives the new text, and how many values it takes.
 */
export function rewritePlaceholders(
  sql: string,
  write: (position: number) => string,
): { text: string; count: number } {
  let count = 0
  const text = sql.replace(TOKENS, (token: string, _dollarQuote: unknown, digits: string | undefined) => {
    if (digits === undefined) return token
    const position = digits ? Number(digits) : count + 1
    count = Math.max(count, position)
    return write(position)
  })
  return { text, count }
}

export function checkValueCount(expected: number, given: number): void {
  if (expected !== given) throw new Error(`The statement takes ${expected} values, but ${given} were bound`)
}
