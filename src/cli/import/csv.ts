import { pipeline, Readable } from 'node:stream'
import { CsvError, parse } from 'csv-parse'
import { parse as parseWhole } from 'csv-parse/sync'
import { columnOf, type FileRow, plainHeading } from './columns.js'
import { countLines } from './text.js'

const DELIMITERS = [',', ';', '\t', '|']
const MOST_TITLE_LINES = 20
const MOST_ROW_BYTES = 1_000_000

/** What a spreadsheet would run as a formula, and what reading would otherwise change. */
const NEEDS_GUARD = /^[=+\-@'\s]|\s$|^(null|NULL|\\N)$/
const SQL_NULL = /^(null|NULL|\\N)$/

/** A leading apostrophe makes a spreadsheet show the cell as text. Reading takes it off again. */
export function csvLine(values: readonly unknown[]): string {
  const cells = values.map((value) => {
    const text = String(value ?? '')
    const guarded = NEEDS_GUARD.test(text) ? `'${text}` : text
    return /[",;\s]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded
  })
  return `${cells.join(',')}\r\n`
}

/** Auth0 puts an apostrophe before every text. */
function readCell(cell: string, allGuarded: boolean): string {
  if (cell.startsWith("'") && (allGuarded || NEEDS_GUARD.test(cell.slice(1)))) return cell.slice(1)
  return SQL_NULL.test(cell) ? '' : cell.trim()
}

function headingsIn(line: string, delimiter: string): string[] {
  try {
    return parseWhole(line, { delimiter, trim: true })[0] ?? []
  } catch {
    return []
  }
}

function findHeader(head: string): { line: number; delimiter: string; headings: string[] } {
  const candidates = head
    .split(/\r\n?|\n/, MOST_TITLE_LINES)
    .flatMap((text, index) =>
      DELIMITERS.map((delimiter) => ({ line: index + 1, delimiter, headings: headingsIn(text, delimiter) })),
    )
    .filter(({ headings }) => headings.some((heading) => columnOf(heading) === 'email'))
  const known = ({ headings }: { headings: string[] }): number => headings.filter(columnOf).length
  const [header] = candidates.sort((one, other) => known(other) - known(one))
  if (!header)
    throw new Error(`No "email" column is named in the first ${MOST_TITLE_LINES} lines. Add a header row`)
  const names = header.headings.filter(columnOf).map(plainHeading)
  const twice = names.find((name, index) => names.indexOf(name) !== index)
  if (twice) throw new Error(`Line ${header.line} names the column "${twice}" twice`)
  return header
}

export async function* csvRows(head: string, pieces: AsyncIterable<string>): AsyncGenerator<FileRow> {
  const { line: headerLine, delimiter, headings } = findHeader(head)
  const emailAt = headings.findIndex((heading) => columnOf(heading) === 'email')
  const titles = new RegExp(`^(?:[^\\r\\n]*(?:\\r\\n?|\\n|$)){${headerLine}}`)
  async function* body(): AsyncGenerator<string> {
    let first = true
    for await (const piece of pieces) {
      yield first ? piece.replace(titles, '') : piece
      first = false
    }
  }
  // Counted as the parser goes, so that it is also right when the parser gives up.
  let nextLine = headerLine + 1
  const lines = new WeakMap<string[], number>()
  const parser = parse({
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    trim: true,
    relax_column_count: true,
    max_record_size: MOST_ROW_BYTES,
    on_record(cells: string[]) {
      lines.set(cells, nextLine)
      nextLine += 1 + countLines(cells.join(' '))
      return cells
    },
  })
  try {
    for await (const cells of pipeline(Readable.from(body()), parser, () => undefined) as AsyncIterable<
      string[]
    >) {
      const line = lines.get(cells) ?? 0
      if (!cells.some(Boolean)) continue
      if (cells.length < headings.findLastIndex(Boolean) + 1 || cells.slice(headings.length).some(Boolean)) {
        yield { line, problem: `The row has ${cells.length} cells, but the header has ${headings.length}` }
        continue
      }
      const allGuarded = /^'[\p{L}\p{N}_]/u.test(cells[emailAt] ?? '')
      yield {
        line,
        record: Object.fromEntries(
          headings.map((heading, at) => [heading, readCell(cells[at] ?? '', allGuarded)]),
        ),
      }
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error
    // The parser's own message quotes the cell, which may hold a hash.
    throw new Error(
      `Line ${nextLine} has a quotation mark that is not closed, or one inside a cell that is not doubled`,
    )
  }
}
