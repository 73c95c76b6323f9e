import { readFileSync } from 'node:fs'
import { type DocketConfig, parseConfig } from '../core/chain/config'
import { type Json, parseJson } from '../core/cosmos/json'
import { decodeUnicode } from '../core/formats/readFile'
import { fileError } from './fileError'

/** Reads and validates a config.json. The error names the file, and the line or field that is wrong. */
export function readConfigFile(path: string): DocketConfig {
  return readJsonFile(path, parseConfig)
}

export function readJsonFile<T>(path: string, validate: (json: Json) => T): T {
  try {
    const text = decodeUnicode(readFileSync(path))
    if (text === undefined) throw new Error('it is not UTF-8 or UTF-16 text. Save it as UTF-8')
    return validate(parseJson(text))
  } catch (cause) {
    throw fileError(path, cause)
  }
}
