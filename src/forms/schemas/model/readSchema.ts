import { errorMessage } from '../../../core/cosmos/errorMessage'
import { isJsonObject, type Json, jsonAt, type JsonObject, parseJson } from '../../../core/cosmos/json'
import { decodeUnicode } from '../../../core/formats/readFile'
import { compileSchema } from './compileSchema'
import { SchemaError } from './SchemaError'
import type { SchemaType } from './SchemaType'

/** How `cargo schema` titles each message, where it writes a file for each. */
const TITLES = {
  instantiate: /(Instantiate|Init)Msg/,
  execute: /(Execute|Exec|Handle)Msg/,
  query: /QueryMsg/,
  migrate: /MigrateMsg/,
}

export type MessageKind = keyof typeof TITLES

const KINDS = Object.keys(TITLES) as MessageKind[]

export type Schema = {
  /** The one-file form, less the answers to queries, which are most of its size. */
  file: JsonObject
  name?: string
  types: Partial<Record<MessageKind, SchemaType>>
}

/** Reads the parsed output of `cargo schema`: one file, or a list of files. Throws a `SchemaError`. */
export function readSchema(files: unknown): Schema {
  const list: unknown[] = Array.isArray(files) ? files : [files]
  const file: JsonObject = {}
  // A schema folder may hold both forms. The combined file is then used alone.
  const whole = list.filter(isOneFile)
  for (const [kind, message] of (whole.length > 0 ? whole : list).flatMap(messagesIn)) {
    if (file[kind]) throw new SchemaError('twoOfAKind', { kind })
    file[kind] = message
  }

  const kinds = KINDS.filter((kind) => file[kind])
  if (kinds.length === 0) {
    const title = jsonAt(list[0], 'title')
    throw typeof title === 'string'
      ? new SchemaError('notAMessage', { title })
      : new SchemaError('notASchema')
  }
  const types = Object.fromEntries(kinds.map((kind) => [kind, compileSchema(file[kind] as JsonObject)]))
  const name = jsonAt(whole[0], 'contract_name')
  return typeof name === 'string' ? { file: { contract_name: name, ...file }, name, types } : { file, types }
}

/** Parses one schema file. `name` is for the error. */
export function parseSchemaFile(name: string, content: string | Uint8Array): Json {
  try {
    const text = typeof content === 'string' ? content.replace(/^\uFEFF/, '') : decodeUnicode(content)
    if (text === undefined) throw new Error('not UTF-8 or UTF-16 text')
    // `parseJson` is called only for its error, which names the line. A schema's numbers are only bounds, so
    // doubles will do.
    parseJson(text)
    return JSON.parse(text) as Json
  } catch (error) {
    throw new SchemaError('notJson', { name, reason: errorMessage(error) })
  }
}

function isOneFile(file: unknown): boolean {
  return KINDS.some((kind) => isJsonObject(jsonAt(file, kind)))
}

function messagesIn(file: unknown): [MessageKind, JsonObject][] {
  return KINDS.flatMap((kind): [MessageKind, JsonObject][] => {
    const message = jsonAt(file, kind) ?? (file as Json)
    if (jsonAt(message, 'type') === 'v1') throw new SchemaError('cwSchema')
    if (!isJsonObject(message)) return []
    if (message === file) return TITLES[kind].test(String(message.title)) ? [[kind, message]] : []
    // Check that it is a schema, since a contract's own message, such as
    // {"execute":{"msgs":[]}}, has the same key.
    const isSchema = ['$schema', 'type', 'oneOf', 'anyOf', 'allOf', '$ref'].some((key) => key in message)
    return isSchema ? [[kind, message]] : []
  })
}
