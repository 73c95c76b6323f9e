import type { Any } from 'cosmjs-types/google/protobuf/any'
import { createContext } from '../../core/vm/createContext'
import { type BlockInfo, type ChainEvent, type Context, emit } from '../../core/vm/sdk/context'
import { type ChainError, withContext } from '../../core/vm/sdk/errors'
import { toChainError } from '../../core/vm/sdk/gas'
import type { Message } from '../../core/vm/sdk/message'
import type { Store } from '../../core/vm/store/Store'
import { DEVNET } from '../platform'
import { admitTx } from './admitTx'
import { decodeTx } from './decodeTx'

/** A gas limit, which ends a simulation that would otherwise run for ever. */
const SIMULATION_GAS = 200_000_000

export interface TxResult {
  /** The fee is paid and the transaction belongs in a block, even if its messages fail. */
  isAdmitted: boolean
  error?: ChainError
  gasWanted: bigint
  gasUsed: number
  events: ChainEvent[]
  responses: Any[]
}

/** Runs a transaction on `store`. Its messages take effect all together or not at all. */
export function runTx(store: Store, block: BlockInfo, bytes: Uint8Array, isSimulation: boolean): TxResult {
  const result: TxResult = { isAdmitted: false, gasWanted: 0n, gasUsed: 0, events: [], responses: [] }
  let context: Context | undefined
  try {
    const tx = decodeTx(bytes)
    result.gasWanted = tx.fee.gasLimit
    const admission = createContext(
      DEVNET,
      store,
      block,
      isSimulation ? SIMULATION_GAS : Number(tx.fee.gasLimit),
    )
    context = admission
    admitTx(admission, tx, isSimulation)
    result.isAdmitted = true
    result.events = admission.events

    const loadedCode = new Set<string>()
    const outcomes = store.atomically((branch) =>
      tx.messages.map((message, index) =>
        runMessage({ ...admission, store: branch, loadedCode }, message, index),
      ),
    )
    result.events = [...admission.events, ...outcomes.flatMap(({ events }) => events)]
    result.responses = outcomes.map(({ response }) => response)
  } catch (error) {
    result.error = toChainError(error)
  }
  return { ...result, gasUsed: context?.gas.used ?? 0 }
}

function runMessage(parent: Context, message: Message, index: number) {
  const context: Context = { ...parent, events: [] }
  const { typeUrl, signer } = message
  emit(context, 'message', { action: typeUrl, sender: signer, module: typeUrl.split('.')[1] ?? '' })
  const value = withContext(`failed to execute message; message index: ${index}`, () => message.run(context))

  const [opening, ...rest] = context.events
  // The SDK names the module only when no other event has such an attribute.
  if (rest.some(({ attributes }) => attributes.some(({ key }) => key === 'module'))) opening?.attributes.pop()
  for (const { attributes } of context.events) attributes.push({ key: 'msg_index', value: String(index) })
  return { events: context.events, response: { typeUrl: `${typeUrl}Response`, value } }
}
