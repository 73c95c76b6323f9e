import { jsonAt } from '../../cosmos/json'
import { compareText, fromBase64, toBase64, toJsonBytes } from '../sdk/bytes'
import { type ChainEvent, type Context, emit } from '../sdk/context'
import { ChainError, withContext } from '../sdk/errors'
import { GasMeter, OutOfGas } from '../sdk/gas'
import { callContract } from './callContract'
import {
  type ContractResponse,
  contractResponse,
  emitContractEvents,
  type SubMessage,
} from './contractResponse'
import { getContract } from './contracts'

/** wasmd allows 500, which would overflow Node's stack. */
const MAX_CALL_DEPTH = 100

/**
 * Emits a response's events, then runs its messages depth first. Gives its data, which a reply may replace.
 */
export function handleResponse(context: Context, address: string, response: ContractResponse): Uint8Array {
  emitContractEvents(context, address, response)
  if (context.callDepth >= MAX_CALL_DEPTH) throw new ChainError('callDepth')
  const deeper = { ...context, callDepth: context.callDepth + 1 }

  let data: Uint8Array = fromBase64(response.data ?? '')
  for (const message of response.messages) {
    const result = attempt(deeper, address, message)
    if (message.reply_on !== 'always' && message.reply_on !== ('ok' in result ? 'success' : 'error')) continue
    const replyData = withContext('reply', () => reply(deeper, address, message, result))
    if (replyData.length > 0) data = replyData
  }
  return data
}

/** Gives the result that a reply would get. A failure that no reply waits for is thrown on. */
function attempt(context: Context, address: string, message: SubMessage) {
  try {
    return { ok: withGasLimit(context, message.gas_limit, (limited) => dispatch(limited, address, message)) }
  } catch (error) {
    const isAwaited = message.reply_on === 'always' || message.reply_on === 'error'
    // `notSupported` must reach the user. In a reply, the contract would mistake it for the chain's answer.
    if (!isAwaited || !(error instanceof ChainError) || error.kind === 'notSupported') throw error
    return { error: error.redacted }
  }
}

function dispatch(context: Context, address: string, { msg, reply_on }: SubMessage) {
  const awaitsAnswer = reply_on === 'always' || reply_on === 'success'
  const emitted: ChainEvent[] = []
  const response = context.store.atomically((store) =>
    context.keeper.runCosmosMsg(
      { ...context, store, events: emitted },
      { sender: address, msg, awaitsAnswer },
    ),
  )
  const isWasm = jsonAt(msg, 'wasm') !== undefined
  const events = emitted.filter(({ type }) => type !== 'message')
  for (const event of events) {
    // wasmd sorts these for the reply in place, so the transaction shows them sorted too.
    if (isWasm) event.attributes.sort((a, b) => compareText(a.key, b.key))
    context.events.push(event)
  }
  return {
    events: isWasm ? events : [],
    data: response?.value.length ? toBase64(response.value) : undefined,
    msg_responses: response ? [{ type_url: response.typeUrl, value: toBase64(response.value) }] : [],
  }
}

function withGasLimit<T>(context: Context, limit: bigint | null, step: (context: Context) => T): T {
  if (limit === null || limit >= context.gas.remaining) return step(context)
  const gas = new GasMeter(Number(limit))
  try {
    return step({ ...context, gas })
  } catch (error) {
    throw error instanceof OutOfGas && error.meter === gas
      ? new ChainError('outOfGas', 'SubMsg hit gas limit')
      : error
  } finally {
    context.gas.consume(Math.min(gas.used, gas.limit), 'From limited Sub-Message')
  }
}

function reply(context: Context, address: string, { id, payload }: SubMessage, result: unknown): Uint8Array {
  const msg = toJsonBytes({ gas_used: 0, id, result, payload: payload || undefined })
  const response = callContract(context, getContract(context, address), 'reply', [msg], contractResponse)
  emit(context, 'reply', { _contract_address: address })
  return withContext('dispatch', () => handleResponse(context, address, response))
}
