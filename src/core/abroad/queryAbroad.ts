import type { Client } from '../chain/client'
import type { ChainConfig } from '../chain/config'
import { NodeError, QueryError } from '../chain/errors'
import type { Gap } from '../chain/gaps'
import { queryChannel, queryClientStatus } from '../chain/ibc'
import { errorMessage } from '../cosmos/errorMessage'
import { jsonAt, stringifyJson } from '../cosmos/json'
import { undescribedToken } from '../cosmos/token'
import { inBatches } from '../history/inBatches'
import { jsonInHex } from '../packets/sentPackets'
import { askRemote } from '../remote/askRemote'
import { remoteGap } from '../remote/Unreached'
import type { Facts, Review, ReviewRequest, Stage } from '../review/Review'
import type { ReviewOptions } from '../review/runReview'
import type { Abroad, CheckedChannel, RemoteRun, RemoteTransfer } from './Abroad'
import { groupBy } from '../cosmos/groupBy'
import { isOurProxy, queryOurInterchainAccount } from './ourAccounts'
import { type PlacedPacket, placePackets } from './placePackets'
import { memoOrder, queryArrival } from './queryArrival'
import { type Ends, queryRun } from './queryRun'
import { transferSentences, withoutTransfers } from './transferSummary'

/**
 * These bound what one list can make a reader ask of other chains. Contracts can send packets
 * to and fro for ever.
 */
const MOST = { channels: 10, packets: 200, hops: 2 }

type Reviewer = (client: Client, request: ReviewRequest, options: ReviewOptions) => Promise<Review>
type Setting = { home: Client; facts: Facts; options: ReviewOptions; review: Reviewer }
type Found = Pick<Abroad, 'channels' | 'runs' | 'transfers' | 'gaps' | 'accounts'>

const NOTHING: Found = { channels: [], runs: [], transfers: [], gaps: [], accounts: [] }

/** Takes each packet that a list would send to its own chain. Whatever cannot be tried there is a gap. */
export async function queryAbroad(
  home: Client,
  facts: Facts,
  options: ReviewOptions,
  review: Reviewer,
): Promise<Abroad> {
  const packets = placePackets(facts).filter((packet) => !isOnlyQuery(packet))
  const isTooFar = (options.sentBy?.length ?? 0) >= MOST.hops
  const known = packets.filter(({ content, list }) => !isTooFar && (list || content.kind === 'transfer'))
  const groups = groupBy(known.slice(0, MOST.packets), ({ port, channel }) => [port, channel])
  const tried = groups.slice(0, MOST.channels)
  const found = await Promise.all(tried.map((own) => throughChannel({ home, facts, options, review }, own)))

  const untried = packets.filter((packet) => !tried.some((own) => own.includes(packet)))
  const transfers = found.flatMap((one) => one.transfers)
  return {
    channels: found.flatMap((one) => one.channels),
    runs: found.flatMap((one) => one.runs),
    transfers,
    gaps: [...found.flatMap((one) => one.gaps), ...untried.map((packet) => notTried(packet))],
    lifetimes: packets.flatMap(({ path, timeout: { nanos } }) =>
      nanos === '0' ? [] : { path, seconds: (Number(nanos) / 1e6 - facts.block.time) / 1000 },
    ),
    accounts: found.flatMap((one) => one.accounts),
    staying: withoutTransfers(facts.effects?.balances ?? [], transfers),
    sentences: transferSentences(transfers),
  }
}

/** Polytone also carries questions, which change nothing. */
function isOnlyQuery({ content, data }: PlacedPacket): boolean {
  return content.kind === 'other' && Array.isArray(jsonAt(jsonInHex(data), 'msg', 'query', 'msgs'))
}

const notTried = ({ channel, path }: PlacedPacket): Gap => ({ code: 'remotePacket', subject: channel, path })

async function throughChannel(setting: Setting, packets: [PlacedPacket, ...PlacedPacket[]]): Promise<Found> {
  const { home, facts, options } = setting
  const [first] = packets
  const { port, channel } = first
  // Abort a remote rehearsal that outlasts the wait, so that it does not keep the one worker from the next
  // rehearsal at home.
  const waiting = new AbortController()
  const signal = AbortSignal.any([waiting.signal, ...(options.signal ? [options.signal] : [])])
  const unread = (chainName: string, gap: Gap): Found => ({
    ...NOTHING,
    transfers: packets.flatMap((packet) => transferOf(facts, packet, chainName) ?? []),
    gaps: packets.map(({ path }) => ({ ...gap, path, isRemote: true })),
  })
  try {
    const { value, unreached } = await askRemote(home, { port, channel }, (remote, far) =>
      atFarEnd({ ...setting, options: { ...options, signal } }, { home, remote, far }, packets),
    )
    return value ?? unread(unreached.chainId ?? channel, remoteGap(unreached))
  } catch (error) {
    options.signal?.throwIfAborted()
    const unanswered = error instanceof NodeError || error instanceof QueryError
    return unread(channel, { ...notTried(first), reason: errorMessage(error), unanswered })
  } finally {
    waiting.abort()
  }
}

function transferOf({ tokens }: Facts, packet: PlacedPacket, chainName: string): RemoteTransfer | undefined {
  const { content, path, channel } = packet
  if (content.kind !== 'transfer') return undefined
  const { sender, receiver, amount, denom } = content
  const token = tokens.get(denom)?.token ?? undescribedToken({ type: 'native', denom })
  return { path, channel, chainName, sender, receiver, amount, token }
}

async function atFarEnd(setting: Setting, ends: Ends, packets: PlacedPacket[]): Promise<Found> {
  const [channel, runs, transfers] = await Promise.all([
    checkChannel(ends, packets),
    queryRuns(setting, ends, packets),
    queryTransfers(setting, ends, packets),
  ])
  const isBlocked = channel.isClosed || channel.inactiveClients.length > 0
  const arriving = (run: RemoteRun): RemoteRun =>
    isBlocked ? { ...run, outcome: 'fails', review: undefined } : run
  return {
    channels: [channel],
    runs: runs.runs.map(arriving),
    transfers: transfers.transfers,
    gaps: [...runs.gaps, ...transfers.gaps],
    accounts: [...runs.runs.map(({ account }) => account), ...transfers.accounts],
  }
}

/**
 * Checks both ends of a channel. Sending checks only the light client at home, and one end
 * can be closed alone.
 */
async function checkChannel({ home, remote, far }: Ends, packets: PlacedPacket[]): Promise<CheckedChannel> {
  const { id = '', remotePort = '', remoteId = '' } = far.channel ?? {}
  const [here, there, farChannel] = await Promise.all([
    queryClientStatus(home.rpc, far.client),
    queryClientStatus(remote.rpc, far.remoteClient),
    queryChannel(remote.rpc, remotePort, remoteId),
  ])
  const clients = [
    { id: far.client, status: here, end: 'home' as const },
    { id: far.remoteClient, status: there, end: 'far' as const },
  ]
  return {
    chainName: remote.chain.name,
    id,
    paths: packets.map(({ path }) => path),
    isClosed: farChannel?.state === 'closed',
    inactiveClients: clients.filter(({ status }) => status !== 'Active'),
  }
}

async function queryRuns({ home, facts, options, review }: Setting, ends: Ends, packets: PlacedPacket[]) {
  const { remote } = ends
  const ownerOf = ({ content }: PlacedPacket) =>
    content.kind === 'interchain' ? content.owner : content.kind === 'polytone' ? content.sender : ''
  const findChain: Client['findChain'] = async (id) =>
    id === home.chain.chainId ? home.chain : home.findChain?.(id)

  const lists = packets.filter(({ list }) => list)
  const found = await inBatches(groupBy(lists, ownerOf), (own) => {
    const owner = ownerOf(own[0])
    const there: ReviewOptions = {
      ...options,
      catalogue: options.catalogueOf?.(remote.chain) ?? (() => []),
      sentBy: [...(options.sentBy ?? []), { chainId: home.chain.chainId, address: owner }],
      onProgress: undefined,
    }
    return queryRun(ends, owner, own, (sending) =>
      review(
        { ...remote, findChain },
        { ...sending, stage: stageThere(facts.stage), text: facts.text },
        there,
      ),
    )
  })
  return {
    runs: found.flatMap(({ run }) => (run ? { ...run, chain: withoutSecrets(remote.chain) } : [])),
    gaps: found.flatMap(({ gaps }) => gaps),
  }
}

/** The end of a vote means something on another chain only where it is a time, and not a height. */
function stageThere(stage: Stage): Stage {
  return stage.name === 'voting' && !stringifyJson(stage).includes('height') ? stage : { name: 'passed' }
}

/** The chain's settings without its node addresses and keys, since a review is printed and passed on. */
function withoutSecrets({ rest: _rest, devAccounts: _accounts, ...chain }: ChainConfig): ChainConfig {
  return { ...chain, rpc: [] }
}

async function queryTransfers({ home, facts, options }: Setting, ends: Ends, packets: PlacedPacket[]) {
  const { chain } = ends.remote
  const own = packets.flatMap(({ content, ...packet }) =>
    content.kind === 'transfer' ? { ...packet, content } : [],
  )
  const interchain = own.length > 0 && (await queryOurInterchainAccount(home, facts, ends.far.connection))
  const owners = (options.sentBy ?? []).filter(({ chainId }) => chainId === chain.chainId)
  const ours = {
    addresses: [...(interchain ? [interchain] : []), ...owners.map(({ address }) => address)],
    isProxy: (address: string) => isOurProxy(home, facts, chain.chainId, address),
  }
  const transfers = await inBatches(own, async (packet) => {
    const arrival = {
      ...(await queryArrival(ends, packet, packet.content, ours)),
      chain: withoutSecrets(chain),
    }
    const transfer = transferOf(facts, packet, chain.name)
    return transfer ? { ...transfer, arrival } : []
  })
  const gaps = own.flatMap(({ content, path }): Gap[] => {
    const order = memoOrder(content.memo)
    return order ? [{ code: order === 'call' ? 'remoteCall' : 'remoteForward', path }] : []
  })
  return { transfers: transfers.flat(), gaps, accounts: ours.addresses }
}
