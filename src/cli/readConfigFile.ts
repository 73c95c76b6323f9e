import { readFileSync } from 'node:fs'
import { type DocketConfig, parseConfig } from '../core/chain/config'
import { type Json, parseJson } from '../core/cosmos/json'
import { fileError } from './fileError'

/** Reads and validates a config.json. The error names the file, and the line or field that is wrong. */
export function readConfigFile(path: string): DocketConfig {
  return readJsonFile(path, parseConfig)
}

export function readJsonFile<T>(path: string, validate: (json: Json) => T): T {
  try {
    return validate(parseJson(decodeText(readFileSync(path))))
  } catch (cause) {
    throw fileError(path, cause)
  }
}

/** JSON starts with an ASCII character, so a zero byte gives UTF-16 away even with no byte-order mark. */
function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes
  let encoding = 'utf-8'
  if (second === 0 || (first === 0xff && second === 0xfe)) encoding = 'utf-16le'
  if (first === 0 || (first === 0xfe && second === 0xff)) encoding = 'utf-16be'
  return new TextDecoder(encoding, { fatal: true }).decode(bytes)
}
