import { toBase64, toUtf8 } from '@cosmjs/encoding'
import { exampleAddress } from '../cosmos/address'
import type { JsonObject } from '../cosmos/json'
import type { ContractCode } from '../vm/bytecode/ContractCode'
import { findAddresses } from './findAddresses'
import { revealRefusals } from './hiddenRefusals'
import type { Inferred } from './Inferred'
import { inferType } from './inferType'
import { parserMark, wholeMessage } from './Place'
import { InferenceLimitError, type ProbeOutcome, Prober, type CallEnvironment } from './Prober'
import { toJsonSchema } from './toJsonSchema'
import { wordsIn } from './wordsIn'

/** `receive` is the message that a cw20 passes on with a payment. */
export type InferredKind = 'execute' | 'query' | 'instantiate' | 'migrate' | 'receive'

export type CodeWithBytes = { code: ContractCode; bytecode: Uint8Array }

/** Sends a contract one kind of message. */
export function callerOf(prober: Prober, kind: InferredKind, { self }: CallEnvironment) {
  return (json: string, changes?: Partial<CallEnvironment>): ProbeOutcome => {
    if (kind !== 'receive') return prober.call(kind, json, changes)
    const receive = { sender: self, amount: '1000', msg: toBase64(toUtf8(json)) }
    const outcome = prober.call('execute', JSON.stringify({ receive }), changes)
    return outcome.error.includes('unknown variant `receive`') ? { ...outcome, error: '' } : outcome
  }
}

/** Sends a contract one kind of message, and gives its error. */
export function senderOf(
  prober: Prober,
  kind: InferredKind,
  setting: CallEnvironment,
): (json: string) => string {
  const call = callerOf(prober, kind, setting)
  return (kind === 'receive' && revealRefusals(call)) || ((json) => call(json).error)
}

export function emptyEnvironment(prefix: string): CallEnvironment {
  return {
    prefix,
    self: exampleAddress(prefix, 1, 'contract'),
    sender: exampleAddress(prefix, 2, 'contract'),
  }
}

/** Infers the type of one of a contract's messages from its parser's errors for wrong input. */
export function inferMessage(
  { code, bytecode }: CodeWithBytes,
  kind: InferredKind,
  setting: CallEnvironment,
): Inferred | undefined {
  const prober = new Prober(code, setting)
  let words: string[] | undefined
  try {
    const send = senderOf(prober, kind, setting)
    const mark = parserMark(send)
    const type =
      mark && inferType(wholeMessage(send, mark), { within: [], words: () => (words ??= wordsIn(bytecode)) })
    if (!type || type.kind === 'unknown') return undefined
    findAddresses(type, setting, callerOf(prober, kind, setting))
    return type
  } catch (error) {
    if (error instanceof InferenceLimitError) return undefined
    throw error
  }
}

/**
 * The JSON Schema of one of a contract's messages. Null where the code tells nothing. It runs untrusted
 * bytecode, so a page calls it through a job.
 */
export function inferSchema(
  code: CodeWithBytes,
  kind: InferredKind,
  setting: CallEnvironment,
): JsonObject | null {
  const type = inferMessage(code, kind, setting)
  return type ? toJsonSchema(type) : null
}
