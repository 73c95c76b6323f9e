import { useEffect, useRef } from 'react'
import { waitForAll } from 'recoil'
import { nanosToMillis } from '../../core/cosmos/expiration'
import { lookUpDao } from '../../core/daos/lookUpDao'
import type { Proposal } from '../../core/daos/proposal'
import type { Module } from '../../core/daos/types'
import { groupBy } from '../../core/cosmos/groupBy'
import { followAtFarEnds, followAtHome } from '../../core/packets/followPackets'
import { queryUnsettled } from '../../core/packets/packetQueries'
import type { FollowedPacket } from '../../core/packets/packetStatus'
import { querySent, statesPackets } from '../../core/packets/proposalPackets'
import { type PacketInbox, queryPacketInbox } from '../../core/packets/queryPacketInbox'
import type { SentPacket } from '../../core/packets/sentPackets'
import { mayPass } from '../../core/remote/Unreached'
import { chainQuery, SIGNAL } from '../../state/chainQuery'
import { chainReading } from '../../state/chainReading'
import { useOptional } from '../../state/useOptional'

const mayLearnMore = (packets: FollowedPacket[] | null) =>
  packets?.some(({ unreached }) => mayPass(unreached)) ?? false

type Executed = { module: Module; proposal: Proposal; isIndexed: boolean }

/** Null where the node cannot find the execution. Without an index, it is looked for only if the messages state a packet. */
export const packetsReading = chainReading<FollowedPacket[] | null, Executed>(
  'packets',
  async (client, { module, proposal, isIndexed }, report) => {
    if (!isIndexed && !(await statesPackets(proposal))) return []
    const sent = await querySent(client.rpc, module, proposal)
    if (!sent) return null
    const atHome = await followAtHome(client.rpc, sent.packets, sent.height)
    report(atHome)
    return followAtFarEnds(client, atHome)
  },
  {
    keyOf: ({ module, proposal, isIndexed }) => `${module.address}/${proposal.id}/${isIndexed}`,
    isIncomplete: mayLearnMore,
  },
)

export type DaoPackets = PacketInbox & { address: string; daoName: string }

/** Null where the address holds no DAO, which the inbox says by itself. */
export const packetInboxReading = chainReading<DaoPackets | null, string>(
  'packetInbox',
  async (client, address, report) => {
    const { dao } = await lookUpDao(client.rpc, address)
    if (!dao) return null
    const named = (inbox: PacketInbox) => ({ ...inbox, address, daoName: dao.name })
    return named(await queryPacketInbox(client, dao, client.cache, (inbox) => report(named(inbox))))
  },
  { isIncomplete: (inbox) => inbox?.proposals.some(({ packets }) => mayLearnMore(packets)) ?? false },
)

export const replayedFailureReading = chainReading<string | null, { packet: SentPacket; height: number }>(
  'packetFailure',
  async (client, { packet, height }) =>
    (await import('../../core/packets/replayFailure')).replayFailure(client, packet, height, client.signal),
  { keyOf: ({ packet }) => `${packet.channel}/${packet.sequence}`, isFinal: (reason) => reason !== null },
)

/** The other chain's newest block is a little older than this browser's clock. */
const CLOCK_MARGIN_MS = 20_000

type Expected = Pick<SentPacket, 'port' | 'channel'> & { packets: Pick<SentPacket, 'sequence' | 'timeout'>[] }

/** Changes when one of a channel's packets is settled, or passes its timeout. */
const packetSignal = chainQuery(
  'packetSignal',
  async ({ rpc }, { packets, ...channel }: Expected) => ({
    unsettled: await queryUnsettled(
      rpc,
      channel,
      packets.map(({ sequence }) => sequence),
    ),
    overdue: packets.map(({ timeout }) => Date.now() > nanosToMillis(timeout.nanos) + CLOCK_MARGIN_MS),
  }),
  SIGNAL,
)

/** Makes the page follow those of a reading's packets that are not settled. */
export function useFollowPackets(followed: FollowedPacket[], reload: () => void): void {
  const unsettled = followed.filter(({ home }) => !home.isSettled).map(({ packet }) => packet)
  const signals = groupBy(unsettled, ({ channel }) => channel).map((own) => {
    const [{ port, channel }] = own
    return packetSignal({
      port,
      channel,
      packets: own.map(({ sequence, timeout }) => ({ sequence, timeout })),
    })
  })
  const answers = useOptional(waitForAll(signals))

  // Count packets that settled before the signal's first answer, since no later answer would change for them.
  const settledSince = answers ? unsettled.length - answers.flatMap((answer) => answer.unsettled).length : 0
  const latestReload = useRef(reload)
  useEffect(() => void (latestReload.current = reload))
  useEffect(() => void (settledSince > 0 && latestReload.current()), [settledSince])
}
