import { normalizeAddress } from '../../cosmos/address'
import { type CosmosMsg, openMsg } from '../../cosmos/cosmosMsg'
import { isJsonObject, type Json, jsonAt, type JsonObject } from '../../cosmos/json'
import { TYPE } from '../../cosmos/protobuf/OpenedAny'
import { equivalentMsg } from '../../cosmos/protobuf/equivalentMsg'
import { objectAt, textAt } from '../../cosmos/readJson'
import { toBase64, toText } from '../../vm/sdk/bytes'
import type { Message } from '../../vm/sdk/message'
import type { Call, RehearsalRun } from '../Rehearsal'

/** Such as `staking.delegate`, or a protobuf type. */
export function nameOf(request: Json): string {
  const [module = '', body] = (isJsonObject(request) && Object.entries(request)[0]) || []
  const variant = textAt(body, 'type_url') ?? textAt(body, 'path')
  return variant ?? [module, ...(isJsonObject(body) ? Object.keys(body).slice(0, 1) : [])].join('.')
}

/** The fields of a bank or wasm message, whatever its variant. */
export function fieldsOf(msg: CosmosMsg): JsonObject | undefined {
  return objectAt(Object.values(objectAt(msg, 'wasm') ?? objectAt(msg, 'bank') ?? {})[0])
}

export function targetOf(msg: CosmosMsg): string | undefined {
  const fields = fieldsOf(msg)
  const target = textAt(fields, 'contract_addr') ?? textAt(fields, 'to_address')
  return target && normalizeAddress(target)
}

/** The variant of the message that a contract is executed with, such as `transfer`. */
export function methodOf(msg: CosmosMsg): string | undefined {
  const result = openMsg(msg)
  const inner = 'opened' in result ? jsonAt(result.opened, 'wasm', 'execute', 'msg') : undefined
  return typeof inner === 'string' ? inner : Object.keys(objectAt(inner) ?? {})[0]
}

/**
 * Converts a protobuf message to the equivalent CosmWasm one, so that readers and checks
 * handle only one form.
 */
export function equivalentOf({ typeUrl, value }: Message): CosmosMsg | undefined {
  const { msg, codeId, ...fields } = value as { msg?: Uint8Array; codeId?: bigint }
  // No contract can send a sudo call, so CosmWasm has no spelling of its own for one.
  if (msg && typeUrl.endsWith('.MsgSudoContract'))
    return { wasm: { sudo: { contract_addr: textAt(fields, 'contract'), msg: toBase64(msg) } } }
  return equivalentMsg({ ...fields, [TYPE]: typeUrl, codeId: codeId?.toString(), msg: msg && toText(msg) })
}

/** Every call of a tree, each before the calls that it made. */
export function allCalls(call: Call): Call[] {
  return [call, ...call.calls.flatMap(allCalls)]
}

/** Whether every message of a run was run to its end, or to its failure. */
export function isWholeRun({ outcome, actions }: RehearsalRun): boolean {
  return (
    outcome.name !== 'stops' && !actions.some(({ call }) => allCalls(call).some(({ skipped }) => skipped))
  )
}

/** The calls of a tree, less those that failed and were undone. */
export function lastingCalls(call: Call): Call[] {
  return call.failed ? [] : [call, ...call.calls.flatMap(lastingCalls)]
}

/**
 * Like `lastingCalls`, but also without the contract calls that the run skipped, which were rolled back too.
 */
export function finishedCalls(call: Call): Call[] {
  const isUndone = call.failed || (call.skipped !== undefined && jsonAt(call.msg, 'wasm') !== undefined)
  return isUndone ? [] : [call, ...call.calls.flatMap(finishedCalls)]
}
