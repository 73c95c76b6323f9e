import { toBase64, toUtf8 } from '@cosmjs/encoding'
import { exampleAddress } from '../cosmos/address'
import type { JsonObject } from '../cosmos/json'
import type { ContractCode, Host } from '../vm/bytecode/ContractCode'
import { findAddresses } from './findAddresses'
import { inferType } from './inferType'
import { parserMark, wholeMessage } from './Place'
import { Exhausted, Prober, type Setting } from './Prober'
import { toJsonSchema } from './toJsonSchema'
import { wordsIn } from './wordsIn'

/** `receive` is the message that a cw20 passes on with a payment. */
export type InferredKind = 'execute' | 'query' | 'instantiate' | 'migrate' | 'receive'

export type Code = { code: ContractCode; bytecode: Uint8Array }
export type Send = (json: string, onAddress?: Host['onAddress']) => string

/** Sends a contract one kind of message, and gives its error. */
export function senderOf(prober: Prober, kind: InferredKind, { self }: Setting): Send {
  if (kind !== 'receive') return (json, onAddress) => prober.errorOf(kind, json, onAddress)
  return (json, onAddress) => {
    const receive = { sender: self, amount: '1', msg: toBase64(toUtf8(json)) }
    const error = prober.errorOf('execute', JSON.stringify({ receive }), onAddress)
    return error.includes('unknown variant `receive`') ? '' : error
  }
}

export function emptySetting(prefix: string): Setting {
  return {
    prefix,
    self: exampleAddress(prefix, 1, 'contract'),
    sender: exampleAddress(prefix, 2, 'contract'),
  }
}

/**
 * The JSON Schema of one of a contract's messages, as far as its parser tells when it is asked wrongly. Null where it
 * tells nothing. It runs untrusted bytecode, so a page calls it through a job.
 */
export function inferSchema(
  { code, bytecode }: Code,
  kind: InferredKind,
  setting: Setting,
): JsonObject | null {
  const send = senderOf(new Prober(code, setting), kind, setting)
  let words: string[] | undefined
  try {
    const mark = parserMark(send)
    const type =
      mark && inferType(wholeMessage(send, mark), { within: [], words: () => (words ??= wordsIn(bytecode)) })
    if (!type || type.kind === 'unknown') return null
    findAddresses(type, setting.prefix, send)
    return toJsonSchema(type)
  } catch (error) {
    if (error instanceof Exhausted) return null
    throw error
  }
}
