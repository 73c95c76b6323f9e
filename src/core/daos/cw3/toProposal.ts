import { fromUtf8, toUtf8 } from '@cosmjs/encoding'
import type { Rpc } from '../../chain/rpc/createRpc'
import { queryContractRaw } from '../../chain/wasm'
import type { CosmosMsg } from '../../cosmos/cosmosMsg'
import type { Expiration } from '../../cosmos/expiration'
import { type Json, parseJson } from '../../cosmos/json'
import type { Proposal, Threshold } from '../proposal'
import type { Module } from '../types'
import { toPower } from './contracts'

export type ProposalResponse = {
  id: number
  title: string
  description: string
  msgs: CosmosMsg[]
  status: string
  expires: Expiration
  /** Absent in early versions. */
  proposer?: string
  threshold:
    | { absolute_count: { weight: Json } }
    | { absolute_percentage: { percentage: string } }
    | { threshold_quorum: { threshold: string; quorum: string } }
}

type Stored = { start_height: number; status: string; total_weight: Json; votes: Record<string, Json> }

const CHOICES = ['yes', 'no', 'abstain', 'veto']

/** A cw3's answer has no tally and no start height, so these come from its storage. */
export async function completeProposal(
  rpc: Rpc,
  module: Module,
  response: ProposalResponse,
): Promise<Proposal> {
  const { id, title, description, msgs, status, proposer = '' } = response
  const stored = await queryStored(rpc, module, id)
  return {
    id,
    title,
    description,
    msgs,
    status,
    proposer,
    startHeight: stored.start_height,
    expiration: response.expires,
    // Versions before 1.0 take no votes once the outcome is settled.
    takesLateVotes: status !== 'executed' && !module.version.startsWith('0.'),
    allowRevoting: false,
    // Closing leaves the status at `rejected`, and a proposal that was voted down cannot be closed at all.
    closable: status === 'rejected' && stored.status === 'open',
    threshold: toThreshold(response.threshold),
    totalPower: toPower(stored.total_weight),
    votes: Object.fromEntries(CHOICES.map((choice) => [choice, toPower(stored.votes[choice])])),
    raw: response,
  }
}

export function toThreshold(rule: ProposalResponse['threshold']): Threshold {
  if ('absolute_count' in rule) return { absolute_count: { threshold: toPower(rule.absolute_count.weight) } }
  if ('absolute_percentage' in rule) {
    return { absolute_percentage: { percentage: { percent: rule.absolute_percentage.percentage } } }
  }
  const { threshold, quorum } = rule.threshold_quorum
  return { threshold_quorum: { threshold: { percent: threshold }, quorum: { percent: quorum } } }
}

async function queryStored(rpc: Rpc, { address }: Module, id: number): Promise<Stored> {
  const data = await queryContractRaw(rpc, address, mapKey('proposals', id))
  if (!data) throw new Error(`The multisig at ${address} does not store proposal ${id} as a cw3 does`)
  return parseJson(fromUtf8(data)) as Stored
}

/** As cw-storage-plus writes it: the name's length in two bytes, the name, and the number in eight. */
function mapKey(name: string, id: number): Uint8Array {
  const number = new DataView(new ArrayBuffer(8))
  number.setBigUint64(0, BigInt(id))
  return Uint8Array.of(0, name.length, ...toUtf8(name), ...new Uint8Array(number.buffer))
}
