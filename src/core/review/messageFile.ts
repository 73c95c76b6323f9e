import { toHex, toUtf8 } from '@cosmjs/encoding'
import { sha256 } from '@noble/hashes/sha2'
import type { CosmosMsg } from '../cosmos/cosmosMsg'
import { isJsonObject, type Json, stringifyJson } from '../cosmos/json'

/**
 * The messages as `jq -cS` prints them: sorted keys, no spaces, one final newline. Any source
 * gives the same bytes.
 */
export function messageFile(msgs: CosmosMsg[]): { text: string; sha256: string } {
  const text = `${sortedJson(msgs)}\n`
  return { text, sha256: toHex(sha256(toUtf8(text))) }
}

function sortedJson(value: Json | undefined): string {
  if (Array.isArray(value)) return `[${value.map(sortedJson).join(',')}]`
  if (!isJsonObject(value)) return stringifyJson(value)
  const keys = Object.keys(value).filter((key) => value[key] !== undefined)
  const fields = keys.sort().map((key) => `${JSON.stringify(key)}:${sortedJson(value[key])}`)
  return `{${fields.join(',')}}`
}
