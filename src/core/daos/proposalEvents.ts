import { contractEvents, eventAttribute, type TxEvent } from '../chain/events'
import type { Rpc } from '../chain/rpc/createRpc'
import { searchContractTxs, type Tx } from '../chain/transactions'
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
  if (!tx) return null

  const own = contractEvents(tx.events, module.address)
  const start = own.find(
    (event) => isAction(event, 'execute') && eventAttribute(event, 'proposal_id') === String(id),
  )
  if (!start) return null
  // One transaction may execute several proposals, each in a message of its own.
  const messageOf = (event: TxEvent) => eventAttribute(event, 'msg_index')
  const events = tx.events
    .slice(tx.events.indexOf(start))
    .filter((event) => messageOf(event) === messageOf(start))
  const failed = own.find((event) => FAILURE_KEYS.some((key) => eventAttribute(event, key) === String(id)))
  return { tx, events, failure: failed && (eventAttribute(failed, 'error') ?? '') }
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
