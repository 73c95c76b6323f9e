import JSON5 from 'json5'
import { type Json, JsonError, parseJson } from '../cosmos/json'

/** A comment, a string, a bare word or number, or a comma. */
const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\]*(?:\\[^][^'\\]*)*'|[^\s,:[\]{}"'/]+|[^\S\n]/g
const LITERAL = /^(true|false|null|[+-]?(Infinity|NaN))$/

/**
 * Parses JSON, or JSON5 with its comments, bare keys and last commas. That library rounds numbers and lets a
 * key repeat, so it only checks the text, which is then respelled for the exact parser.
 */
export function parseLooseJson(text: string): Json {
  try {
    return parseJson(text)
  } catch (strict) {
    if (!(strict instanceof JsonError) || strict.kind !== 'syntax') throw strict
    checkJson5(text, strict)
    const respelled = text.replace(TOKEN, (token, at: number) => respell(token, text, at))
    return parseJson(respelled.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|,(?=\s*[\]}])/g, '$1'))
  }
}

/** Of the two parsers' errors, the later one is where the author went wrong. */
function checkJson5(text: string, strict: JsonError): void {
  try {
    JSON5.parse(text)
  } catch (error) {
    const { message, lineNumber, columnNumber } = error as Error & {
      lineNumber: number
      columnNumber: number
    }
    if (lineNumber < strict.line || (lineNumber === strict.line && columnNumber <= strict.column + 1))
      throw strict
    const before = text.split('\n', lineNumber - 1).reduce((sum, line) => sum + line.length + 1, 0)
    const reason = message.replace(/^JSON5: | at \d+:\d+$/g, '')
    throw new JsonError('syntax', reason, text, before + columnNumber - 1)
  }
}

function respell(token: string, text: string, at: number): string {
  if (/^[\s/]/.test(token)) return token.replace(/[^\n]/g, ' ')
  if (/^["']/.test(token)) return JSON.stringify(JSON5.parse<string>(token))
  const isKey = /^\s*:/.test(text.slice(at + token.length, at + token.length + 100))
  if (!isKey && LITERAL.test(token)) return token
  if (!/^[\d.+-]/.test(token)) return JSON.stringify(Object.keys(JSON5.parse<object>(`{${token}:0}`))[0])
  const [sign, digits] = [token.startsWith('-') ? '-' : '', token.replace(/^[+-]/, '')]
  return sign + (/^0x/i.test(digits) ? BigInt(digits) : digits.replace(/^\./, '0.').replace(/\.(?!\d)/, ''))
}
