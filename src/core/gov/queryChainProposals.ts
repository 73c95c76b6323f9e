import type { Client } from '../chain/client'
import { isQueryError, nullWhen } from '../chain/errors'
import { moduleList, moduleQuery, textAt } from '../chain/moduleQuery'
import { queryHasModule } from '../chain/modules'
import { bytesField, bytesFields, uint64Field } from '../chain/protobuf'
import type { Rpc } from '../chain/rpc/createRpc'
import type { Coin } from '../cosmos/coin'
import { loadCodecs } from '../cosmos/protobuf/loadCodecs'
import {
  CHAIN_CHOICES,
  CHAIN_STATUSES,
  type ChainProposal,
  type ChainTally,
  govAccount,
  OPEN_PERIODS,
  type OpenPeriod,
} from './ChainProposal'

export const GOV_QUERY = '/cosmos.gov.v1.Query'
const LEGACY_CONTENT = '/cosmos.gov.v1.MsgExecLegacyContent'
const PAGE_SIZE = 20

type Node = Pick<Client, 'rpc' | 'chain'>

/** `legacy` is a gov module from before Cosmos SDK 0.46, which Docket does not read. */
export type GovSupport = 'readable' | 'legacy' | 'none'

export async function queryGovSupport(rpc: Rpc): Promise<GovSupport> {
  if (await queryHasModule(rpc, 'gov')) return 'readable'
  return (await queryHasModule(rpc, 'legacyGov')) ? 'legacy' : 'none'
}

/** Null where there is none. The chain deletes a proposal that is cancelled, or whose deposit falls short. */
export async function queryChainProposal(node: Node, id: string): Promise<ChainProposal | null> {
  if (!/^[1-9]\d*$/.test(id) || BigInt(id) >= 2n ** 64n) return null
  const answer = await nullWhen(
    ['notFound'],
    moduleQuery(node.rpc, `${GOV_QUERY}/Proposal`, { 1: BigInt(id) }),
  )
  return answer && toChainProposal(node, bytesField(answer, 1))
}

/** One page, newest first. `from` is the `next` of the page before. */
export async function queryChainProposals(
  node: Node,
  from?: string,
): Promise<{ items: ChainProposal[]; next?: string }> {
  const key = new DataView(new ArrayBuffer(from ? 8 : 0))
  if (from) key.setBigUint64(0, BigInt(from))
  const page = { 1: new Uint8Array(key.buffer), 3: PAGE_SIZE, 5: 1 }
  const answer = await moduleQuery(node.rpc, `${GOV_QUERY}/Proposals`, { 4: page })
  const nextKey = bytesField(bytesField(answer, 2), 1)
  return {
    items: await Promise.all(bytesFields(answer, 1).map((bytes) => toChainProposal(node, bytes))),
    next: nextKey.length > 0 ? String(nextKey.reduce((id, byte) => id * 256n + BigInt(byte), 0n)) : undefined,
  }
}

export async function queryChainProposalsIn(node: Node, period: OpenPeriod): Promise<ChainProposal[]> {
  const found = await moduleList(node.rpc, `${GOV_QUERY}/Proposals`, { 1: statusNumber(period) }, 4)
  return Promise.all(found.map((bytes) => toChainProposal(node, bytes)))
}

/** Those in their deposit or voting period, newest first. A chain with no gov module has none. */
export async function queryOpenChainProposals(node: Node): Promise<ChainProposal[]> {
  const byId = new Map<string, ChainProposal>()
  try {
    // One period after the other, so that a proposal that moves on in between is seen twice and never missed.
    for (const period of OPEN_PERIODS)
      for (const proposal of await queryChainProposalsIn(node, period)) byId.set(proposal.id, proposal)
  } catch (error) {
    if (!isQueryError(error, 'unsupported')) throw error
    if (!(await queryHasModule(node.rpc, 'legacyGov'))) return []
    throw new Error('The gov module is older than Cosmos SDK 0.46, and cannot be read', { cause: error })
  }
  return [...byId.values()].sort((a, b) => Number(BigInt(b.id) - BigInt(a.id)))
}

/** One call with a short answer, which changes when a proposal enters or leaves this period. */
export async function queryPeriodMark(rpc: Rpc, period: OpenPeriod): Promise<string> {
  const request = { 1: statusNumber(period), 4: { 3: 1, 4: 1, 5: 1 } }
  const answer = await moduleQuery(rpc, `${GOV_QUERY}/Proposals`, request)
  const [total, newest] = [uint64Field(bytesField(answer, 2), 2), uint64Field(bytesField(answer, 1), 1)]
  return `${total}/${newest}`
}

const statusNumber = (period: OpenPeriod) => CHAIN_STATUSES.indexOf(period) + 1

async function toChainProposal({ chain }: Node, bytes: Uint8Array): Promise<ChainProposal> {
  const id = String(uint64Field(bytes, 1))
  const status = CHAIN_STATUSES[Number(uint64Field(bytes, 3)) - 1]
  if (!status) throw new Error(`The chain's proposal ${id} has a status that Docket does not know`)
  const messages = bytesFields(bytes, 2).map((any) => ({
    typeUrl: textAt(any, 1),
    value: bytesField(any, 2),
  }))
  // Before Cosmos SDK 0.47 only a legacy content has a title and description, which are the
  // first fields of every kind.
  const legacy = messages.find(({ typeUrl }) => typeUrl === LEGACY_CONTENT)?.value ?? new Uint8Array()
  const sender = govAccount(chain.bech32Prefix)
  const { fromNestedAny, openAny } = await loadCodecs()
  return {
    id,
    status,
    title: textAt(bytes, 11) || textAt(legacy, 1, 2, 1),
    summary: textAt(bytes, 12) || textAt(legacy, 1, 2, 2),
    metadata: textAt(bytes, 10),
    proposer: textAt(bytes, 13),
    expedited: uint64Field(bytes, 14) > 0n,
    msgs: messages.map((any) => fromNestedAny(openAny(any), sender)),
    submittedAt: millisAt(bytes, 5),
    depositEndsAt: millisAt(bytes, 6),
    votingEndsAt: status === 'deposit' ? undefined : millisAt(bytes, 9),
    deposit: coinsAt(bytes, 7),
    finalTally: toTally(bytesField(bytes, 4)),
    failedReason: textAt(bytes, 15),
  }
}

/** A `Timestamp` or a `Duration`. */
export function millisAt(message: Uint8Array, field: number): number {
  const time = bytesField(message, field)
  return Number(uint64Field(time, 1) * 1000n + uint64Field(time, 2) / 1_000_000n)
}

export function coinsAt(message: Uint8Array, field: number): Coin[] {
  return bytesFields(message, field).map((coin) => ({ denom: textAt(coin, 1), amount: textAt(coin, 2) }))
}

export function toTally(bytes: Uint8Array): ChainTally {
  const counts = CHAIN_CHOICES.map((choice, index) => [choice, textAt(bytes, index + 1) || '0'])
  return Object.fromEntries(counts) as ChainTally
}
