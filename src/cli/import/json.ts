import type { FileRow } from './columns.js'

const MOST_ROW_LENGTH = 1_000_000

/** Where the users start: a bare list, or one inside an API's or Wrangler's reply. */
const LIST_START = /^\s*(?:(?:\[\s*)?\{(?:(?!"email")[^[{])*?"(?:users|data|results)"\s*:\s*\[|\[)/

function toRow(line: number, text: string): FileRow {
  try {
    const record: unknown = JSON.parse(text)
    const isObject = typeof record === 'object' && record !== null && !Array.isArray(record)
    return isObject ? { line, record: { ...record } } : { line, problem: 'This is not a JSON object' }
  } catch {
    // The parser's own message quotes the text, which may hold a hash.
    return { line, problem: 'This is not valid JSON' }
  }
}

function tooLong(line: number): Error {
  return new Error(
    `The user on line ${line} does not end. Look there for a missing quotation mark or bracket`,
  )
}

async function* jsonLines(pieces: AsyncIterable<string>): AsyncGenerator<FileRow> {
  let rest = ''
  let line = 0
  for await (const piece of pieces) {
    const lines = (rest + piece).split(/\r?\n|\r(?=[^\n])/)
    rest = lines.pop() ?? ''
    for (const text of lines) {
      line++
      if (text.trim()) yield toRow(line, text)
    }
    if (rest.length > MOST_ROW_LENGTH) throw tooLong(line + 1)
  }
  if (rest.trim()) yield toRow(line + 1, rest)
}

/** Only finds where each object ends, so that `JSON.parse` never needs the whole file. */
async function* jsonObjects(pieces: AsyncIterable<string>, opening: string): AsyncGenerator<FileRow> {
  let [line, startLine, depth, toSkip] = [1, 1, 0, opening.length]
  let [inText, escaped, closed] = [false, false, false]
  let pending = ''
  for await (const piece of pieces) {
    let from = 0
    for (let at = 0; at < piece.length; at++) {
      const character = piece.charAt(at)
      if (character === '\n') line++
      if (toSkip-- > 0) continue
      if (closed) pending += character
      else if (inText) {
        inText = escaped || character !== '"'
        escaped = !escaped && character === '\\'
      } else if (character === '{') {
        if (depth++ === 0) [from, startLine] = [at, line]
      } else if (depth === 0) {
        closed = character === ']'
        if (!/[\s,\]]/.test(character))
          throw new Error(`Line ${line} is not JSON with an object for each user`)
      } else if (character === '"') inText = true
      else if (character === '}' && --depth === 0) {
        yield toRow(startLine, pending + piece.slice(from, at + 1))
        pending = ''
      }
    }
    if (depth > 0) pending += piece.slice(from)
    if (closed && pending.includes('@'))
      throw new Error('More users follow the first list. Give each list a file of its own')
    if (pending.length > MOST_ROW_LENGTH) throw tooLong(startLine)
  }
  if (depth > 0) throw tooLong(startLine)
  if (opening && !closed) throw new Error(`The file ends on line ${line}, before its list does`)
}

export function jsonRows(head: string, pieces: AsyncIterable<string>): AsyncGenerator<FileRow> {
  const opening = LIST_START.exec(head)?.[0]
  return opening || /^\s*\{\s*[\r\n]/.test(head) ? jsonObjects(pieces, opening ?? '') : jsonLines(pieces)
}
