import type { Client } from '../chain/client'
import { BLOCK_SECONDS, type Block } from '../cosmos/expiration'
import type { Dao } from '../daos/types'
import { type Cache, readCached } from '../history/Cache'
import { inBatches } from '../history/inBatches'
import { type ListedProposal, listProposals } from '../history/listProposals'
import { followAtFarEnds, followAtHome, queryAge } from './followPackets'
import { queryUnsettled } from './packetQueries'
import { type FollowedPacket, statusOf } from './packetStatus'
import { querySent, statesPackets } from './proposalPackets'

/** How long a packet that ended badly stays in the inbox. One that is stuck stays until it moves. */
const SHOWN_MS = 30 * 86_400_000
/** Proposals that opened this long ago are looked for only in an index. */
const OLD_BLOCKS = (2 * SHOWN_MS) / 1000 / BLOCK_SECONDS
/** The most proposals that one visit follows, newest first. */
const MOST_PROPOSALS = 60

/** `packets` are those that have not succeeded. They are null where the node cannot find the execution. */
export type ProposalPackets = { name: string; title: string; packets: FollowedPacket[] | null }

/** `leftOut` counts the older proposals that were not followed. */
export type PacketInbox = { proposals: ProposalPackets[]; leftOut: number }

/** `done` names the proposals whose packets will never need attention again. */
type Kept = { block: Block; done: string[] }

/** A DAO's packets that are on their way, are stuck, or lately ended badly. `report` gets what the home node knows. */
export async function queryPacketInbox(
  client: Client,
  dao: Dao,
  cache: Cache,
  report: (inbox: PacketInbox) => void = () => {},
): Promise<PacketInbox> {
  const { rpc } = client
  const { block, all } = await listProposals(rpc, dao, cache)
  const executed = all.filter(({ proposal }) => proposal.status === 'executed')
  const states = await inBatches(executed, ({ proposal }) => statesPackets(proposal))
  const senders = executed.filter((_, index) => states[index])
  if (senders.length === 0) return { proposals: [], leftOut: 0 }

  const key = `packets/1/${dao.address}`
  const done = new Set((await readCached<Kept>(rpc, cache, key, block))?.done)
  const due = senders.filter(({ name }) => !done.has(name))
  let leftOut = Math.max(due.length - MOST_PROPOSALS, 0)

  async function atHome({ name, module, proposal }: ListedProposal): Promise<ProposalPackets[]> {
    const isOld = block.height - proposal.startHeight > OLD_BLOCKS
    const sent = await querySent(rpc, module, proposal, { needsIndex: isOld })
    if (!sent && isOld) leftOut++
    if (!sent) return isOld ? [] : [{ name, title: proposal.title, packets: null }]

    const isRecent = (await queryAge(rpc, sent.height, block)) < SHOWN_MS
    const wanted = await inBatches(sent.packets, async (packet) =>
      isRecent || (await queryUnsettled(rpc, packet, [packet.sequence])).length > 0 ? [packet] : [],
    )
    return [{ name, title: proposal.title, packets: await followAtHome(rpc, wanted.flat(), sent.height) }]
  }
  const known = (await inBatches(due.slice(0, MOST_PROPOSALS), atHome)).flat()
  report({ proposals: withoutSuccesses(known), leftOut })

  // All at once, so that each channel's far end is checked only once.
  const before = known.flatMap(({ packets }) => packets ?? [])
  const after = await followAtFarEnds(client, before)
  const followed = known.map((one) => ({
    ...one,
    packets: one.packets && one.packets.map((packet) => after[before.indexOf(packet)] ?? packet),
  }))
  const proposals = withoutSuccesses(followed)
  for (const { name } of followed) if (!proposals.some((one) => one.name === name)) done.add(name)
  await cache.set(key, { block, done: [...done] } satisfies Kept)
  return { proposals, leftOut }
}

function withoutSuccesses(proposals: ProposalPackets[]): ProposalPackets[] {
  return proposals
    .map((one) => ({
      ...one,
      packets: one.packets && one.packets.filter((packet) => statusOf(packet).state !== 'succeeded'),
    }))
    .filter(({ packets }) => packets?.length !== 0)
}
