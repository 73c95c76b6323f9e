/** Far above any real message, and far below the depth at which recursion overflows the stack. */
export const MAX_JSON_DEPTH = 128

/** Text that is not acceptable JSON. `line` and `column` count from 1. */
export class JsonError extends Error {
  readonly line: number
  readonly column: number

  constructor(
    readonly kind: 'syntax' | 'repeatedKey' | 'tooDeep',
    readonly reason: string,
    text: string,
    position: number,
  ) {
    const lines = text.slice(0, position).split('\n')
    const column = (lines.at(-1)?.length ?? 0) + 1
    super(`${reason} at line ${lines.length}, column ${column}`)
    this.line = lines.length
    this.column = column
  }
}

/**
 * Throws on deep nesting and on a repeated key, which contracts refuse but both JSON parsers accept.
 * `allNumbersPlain` says that every number is an integer that a double holds exactly.
 */
export function scanJson(text: string): { allNumbersPlain: boolean } {
  const open: Set<string>[] = []
  let allNumbersPlain = true
  for (let position = 0; position < text.length; position++) {
    const char = text.charAt(position)
    if (char <= ' ') continue
    if (char === '{' || char === '[') {
      if (open.push(new Set()) > MAX_JSON_DEPTH) {
        throw new JsonError('tooDeep', `Nested deeper than ${MAX_JSON_DEPTH} levels`, text, position)
      }
    } else if (char === '}' || char === ']') {
      open.pop()
    } else if (char === '-' || (char >= '0' && char <= '9')) {
      PLAIN_NUMBER.lastIndex = position
      if (PLAIN_NUMBER.test(text)) position = PLAIN_NUMBER.lastIndex - 1
      else allNumbersPlain = false
    } else if (char === '"') {
      const start = position
      position = closingQuote(text, start)
      COLON.lastIndex = position + 1
      if (!COLON.test(text)) continue
      const key = unquote(text.slice(start, position + 1))
      if (open.at(-1)?.has(key)) throw new JsonError('repeatedKey', `Repeated key "${key}"`, text, start)
      open.at(-1)?.add(key)
    }
  }
  return { allNumbersPlain }
}

const COLON = /\s*:/y
const PLAIN_NUMBER = /(0|-?[1-9]\d{0,14})(?![\d.eE])/y

function closingQuote(text: string, opening: number): number {
  for (let end = text.indexOf('"', opening + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let backslashes = 0
    while (text[end - backslashes - 1] === '\\') backslashes++
    if (backslashes % 2 === 0) return end
  }
  return text.length
}

function unquote(literal: string): string {
  if (!literal.includes('\\')) return literal.slice(1, -1)
  try {
    return JSON.parse(literal) as string
  } catch {
    // The parser reports the bad escape, with its position.
    return literal
  }
}
