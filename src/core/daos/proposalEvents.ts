import { opensMessage } from '../chain/earlierInBlock'
import { contractEvents, eventAttribute, type TxEvent } from '../chain/events'
import type { Rpc } from '../chain/rpc/createRpc'
import { searchContractTxs } from '../chain/search'
import type { Tx } from '../chain/transactions'
import { queryContractInfo } from '../chain/wasm'
import type { Module, ProposalExecution } from './types'

/** Multiple choice spells the key with spaces. */
const FAILURE_KEYS = ['proposal_execution_failed', 'proposal execution failed']

export async function queryExecution(
  rpc: Rpc,
  module: Module,
  id: number,
): Promise<ProposalExecution | null> {
  const txs = await searchContractTxs(rpc, module.address, { action: 'execute', proposal_id: String(id) })
  const tx = txs?.find((candidate) => candidate.code === 0)
  return tx ? executionIn(rpc, module, id, tx) : null
}

/** Null where this transaction did not execute the proposal. */
export async function executionIn(
  rpc: Rpc,
  module: Module,
  id: number,
  tx: Tx,
): Promise<ProposalExecution | null> {
  const own = contractEvents(tx.events, module.address)
  const start = own.find(
    (event) => isAction(event, 'execute') && eventAttribute(event, 'proposal_id') === String(id),
  )
  if (!start) return null
  const place = { hash: tx.hash, event: tx.events.indexOf(start) }
  const events = await eventsOfExecution(rpc, module, tx.events.slice(place.event))
  return { tx, events, place, failure: caughtFailure(tx, module.address, String(id)) }
}

/** The error with which a module ended a proposal, in a transaction that itself succeeded. */
export function caughtFailure(tx: Tx, module: string, id: string): string | undefined {
  const failed = contractEvents(tx.events, module).find((event) =>
    FAILURE_KEYS.some((key) => eventAttribute(event, key) === id),
  )
  return failed && (eventAttribute(failed, 'error') ?? '')
}

/**
 * The events that one execution caused, since a transaction may execute several proposals. They end at the
 * next message, or where the same executor starts another proposal.
 */
async function eventsOfExecution(rpc: Rpc, module: Module, [start, ...rest]: TxEvent[]): Promise<TxEvent[]> {
  if (!start) return []
  // Take the last value of each key: the chain appends the real one, and a contract can emit fakes before it.
  const marks = (event: TxEvent) =>
    ['msg_index', 'authz_msg_index'].map((key) => event.attributes.findLast((one) => one.key === key)?.value)
  const [message, granted] = marks(start)
  const events = [start]
  for (const event of rest) {
    const [index, grantedIndex] = marks(event)
    const isOtherMessage = (message && index !== message) || (granted && grantedIndex !== granted)
    if (opensMessage(event) || isOtherMessage) break
    if (await isNextExecution(rpc, module, start, event)) {
      // Drop the chain's `execute` event for the next proposal, which comes just before the contract's own
      // event.
      return events.at(-1)?.type === 'execute' ? events.slice(0, -1) : events
    }
    events.push(event)
  }
  return events
}

/**
 * Any contract can claim to execute a proposal, to hide what follows. Only the module's own code is believed.
 */
async function isNextExecution(rpc: Rpc, module: Module, start: TxEvent, event: TxEvent): Promise<boolean> {
  const isExecution =
    event.type === 'wasm' && isAction(event, 'execute') && eventAttribute(event, 'proposal_id')
  if (!isExecution || eventAttribute(event, 'sender') !== eventAttribute(start, 'sender')) return false
  const contract = eventAttribute(event, '_contract_address') ?? ''
  if (contract === module.address) return true
  const [own, other] = await Promise.all([module.address, contract].map((one) => queryContractInfo(rpc, one)))
  return own?.codeId === other?.codeId
}

/** Only the module's own event counts: any contract in the transaction can claim a `proposal_id`. */
export function createdProposalId(module: Module, tx: Tx): number | undefined {
  const event = contractEvents(tx.events, module.address).find((candidate) => isAction(candidate, 'propose'))
  const id = event && eventAttribute(event, 'proposal_id')
  return id === undefined ? undefined : Number(id)
}

function isAction(event: TxEvent, action: string): boolean {
  return eventAttribute(event, 'action') === action
}
