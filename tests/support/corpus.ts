import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseJson } from '../../src/core/cosmos/json'
import { readMessageList } from '../../src/core/cosmos/readMessages'

/** Recorded messages and schemas. They are other people's, so they live beside the checkout. */
export const corpusDir = join(import.meta.dirname, '../../../shared/corpus')
export const hasCorpus = existsSync(corpusDir)

export function readCorpus(...path: string[]): string {
  return readFileSync(join(corpusDir, ...path), 'utf8')
}

/** Every recorded message, in wire form. */
export function corpusMessages() {
  const lines = readCorpus('messages.jsonl').trim().split('\n')
  return lines.flatMap((line) => readMessageList(parseJson(line).msg))
}
