import type { EncodeObject } from '@cosmjs/proto-signing'
import type { DeliverTxResponse } from '@cosmjs/stargate'
import type { Coin } from '../../core/cosmos/coin'
import type { Json } from '../../core/cosmos/json'
import type { SeededDao } from './createDao'
import { msgExecute } from './messages'
import { firstEventValue, type Signer, transact } from './signer'

export type NewProposal = { title?: string; description?: string; msgs?: Json[]; deposit?: Coin[] }
type Vote = 'yes' | 'no' | 'abstain'

export function msgPropose(sender: Signer, dao: SeededDao, proposal: NewProposal): EncodeObject {
  const { title = 'Test proposal', description = '', msgs = [], deposit } = proposal
  const msg = { propose: { title, description, msgs } }
  return dao.preProposeModule
    ? msgExecute(sender, dao.preProposeModule, { propose: { msg } }, deposit)
    : msgExecute(sender, dao.proposalModule, msg)
}

export function msgVote(sender: Signer, dao: SeededDao, id: number, vote: Vote): EncodeObject {
  return msgExecute(sender, dao.proposalModule, { vote: { proposal_id: id, vote } })
}

export function msgExecuteProposal(sender: Signer, dao: SeededDao, id: number): EncodeObject {
  return msgExecute(sender, dao.proposalModule, { execute: { proposal_id: id } })
}

/** Opens a proposal and gives its id. */
export async function propose(sender: Signer, dao: SeededDao, proposal: NewProposal = {}): Promise<number> {
  const result = await transact(sender, [msgPropose(sender, dao, proposal)])
  return Number(firstEventValue(result, 'wasm', 'proposal_id'))
}

export function vote(
  sender: Signer,
  dao: SeededDao,
  id: number,
  choice: Vote = 'yes',
): Promise<DeliverTxResponse> {
  return transact(sender, [msgVote(sender, dao, id, choice)])
}

export function execute(sender: Signer, dao: SeededDao, id: number): Promise<DeliverTxResponse> {
  return transact(sender, [msgExecuteProposal(sender, dao, id)])
}

/** Proposes, votes and executes in one transaction, for a member whose vote is enough. */
export async function passAtOnce(
  member: Signer,
  dao: SeededDao,
  proposal: NewProposal,
): Promise<DeliverTxResponse & { id: number }> {
  const id = Number(await member.client.queryContractSmart(dao.proposalModule, { proposal_count: {} })) + 1
  const result = await transact(member, [
    msgPropose(member, dao, proposal),
    msgVote(member, dao, id, 'yes'),
    msgExecuteProposal(member, dao, id),
  ])
  return { ...result, id }
}
