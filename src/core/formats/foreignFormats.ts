// Recognises formats that people paste but that hold nothing Docket can send, so that the
// error can name them.

import { type Json, jsonAt } from '../cosmos/json'
import { Refusal } from './Refusal'

const MAGIC: Record<string, number[]> = {
  oldWorkbook: [0xd0, 0xcf, 0x11, 0xe0],
  'foreign.pdf': [0x25, 0x50, 0x44, 0x46],
  'foreign.code': [0, 0x61, 0x73, 0x6d],
  'foreign.gzip': [0x1f, 0x8b],
}

const TEXTS: Record<string, RegExp> = {
  yaml: /^[ -]*['"]@type['"]: \/|^(body|messages|msgs|auth_info):\s*$/m,
  command: /^\s*(\$ )?[\w./-]+ tx [a-z-]+ /,
  markup: /^\s*<[!?a-z]/i,
  link: /^\s*https?:\/\/\S+\s*$/,
}

const SHAPES: Record<string, (string | number)[][]> = {
  safe: [['transactions', 0, 'to']],
  typedData: [['primaryType']],
  schema: [['$schema'], ['idl_version']],
  legacyProposal: [
    ['changes', 0, 'subspace'],
    ['proposal', 'content'],
  ],
}

export function startsWith(bytes: Uint8Array, magic: number[]): boolean {
  return magic.every((byte, index) => bytes[index] === byte)
}

export function refuseForeignFile(bytes: Uint8Array): void {
  for (const [code, magic] of Object.entries(MAGIC)) if (startsWith(bytes, magic)) throw new Refusal(code)
}

export function refuseForeignText(text: string): void {
  const start = text.slice(0, 10_000)
  for (const [name, pattern] of Object.entries(TEXTS))
    if (pattern.test(start)) throw new Refusal(`foreign.${name}`)
}

export function refuseForeignJson(json: Json): void {
  for (const [name, paths] of Object.entries(SHAPES))
    if (paths.some((path) => jsonAt(json, ...path) !== undefined)) throw new Refusal(`foreign.${name}`)
}
