import { firstHeightWhere, queryBlockTime } from '../chain/blocks'
import type { Client } from '../chain/client'
import { nullWhen } from '../chain/errors'
import { eventAttribute, type TxEvent } from '../chain/events'
import type { Rpc } from '../chain/rpc/createRpc'
import { BLOCKS, search } from '../chain/search'
import { queryBlockEvents } from '../chain/transactions'
import { type ChainExecution, type ChainProposal, govAccount, isOpen } from './ChainProposal'

const FAILURE = /^passed, but msg (\d+) \(\S+\) failed on execution: (.*)$/s

/**
 * What a proposal did when its vote ended. Null while it is open, and where the node no
 * longer has that block.
 */
export async function queryChainExecution(
  { rpc, chain }: Pick<Client, 'rpc' | 'chain'>,
  proposal: ChainProposal,
): Promise<ChainExecution | null> {
  if (isOpen(proposal)) return null
  // The newest, since an expedited vote that falls short ends once before it goes on as an ordinary one.
  const found = await search(rpc, BLOCKS, `active_proposal.proposal_id='${proposal.id}'`, { most: 1 })
  const endsAt = proposal.votingEndsAt ?? 0
  const height = found?.items.find(({ time }) => time >= endsAt)?.height ?? (await firstHeightAt(rpc, endsAt))
  const events = await nullWhen(['pruned', 'notFound', 'unsupported'], queryBlockEvents(rpc, height))
  return events && readExecution(height, events, proposal, govAccount(chain.bech32Prefix))
}

/** The first block at or after `time`, found without an index. A pruned block counts as too early. */
function firstHeightAt(rpc: Rpc, time: number): Promise<number> {
  return firstHeightWhere(rpc, 1, async (height) => ((await queryBlockTime(rpc, height)) ?? 0) >= time)
}

/**
 * For each proposal that ends, the chain returns the deposits, runs the messages, and emits
 * `active_proposal`.
 */
function readExecution(
  height: number,
  all: TxEvent[],
  proposal: ChainProposal,
  gov: string,
): ChainExecution | null {
  const isEnd = ({ type }: TxEvent) => type === 'active_proposal' || type === 'inactive_proposal'
  const end = all.find((event) => isEnd(event) && eventAttribute(event, 'proposal_id') === proposal.id)
  if (!end) return null
  if (proposal.status === 'failed') {
    const log = eventAttribute(end, 'proposal_log') ?? ''
    const [, position, reason = log] = FAILURE.exec(log) ?? []
    return { height, events: [], failure: { position: position ? Number(position) : undefined, reason } }
  }
  if (proposal.status !== 'passed') return { height, events: [] }

  const before = all.slice(0, all.indexOf(end))
  const own = before
    .slice(before.findLastIndex(isEnd) + 1)
    .filter(({ attributes }) => attributes.at(-1)?.value !== 'BeginBlock')
    .map(withoutMode)
  return { height, events: afterRefunds(own, proposal, gov) }
}

/** The chain adds `mode` last. A contract may have an attribute of that name as well. */
function withoutMode({ type, attributes }: TxEvent): TxEvent {
  const last = attributes.at(-1)
  const isAdded = last?.key === 'mode' && last.value === 'EndBlock'
  return { type, attributes: isAdded ? attributes.slice(0, -1) : attributes }
}

/** Each depositor's refund is a transfer from the gov account, and together they make up the deposit. */
function afterRefunds(events: TxEvent[], { deposit }: ChainProposal, gov: string): TxEvent[] {
  let owed = deposit.reduce((sum, { amount }) => sum + BigInt(amount), 0n)
  let start = 0
  for (const [index, event] of events.entries()) {
    if (owed <= 0n) break
    if (event.type !== 'transfer' || eventAttribute(event, 'sender') !== gov) continue
    for (const coin of (eventAttribute(event, 'amount') ?? '').split(','))
      owed -= BigInt(/^\d*/.exec(coin)?.[0] ?? '')
    start = index + (events[index + 1]?.type === 'message' ? 2 : 1)
  }
  return events.slice(start)
}
