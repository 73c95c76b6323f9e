import type { Client } from '../chain/client'
import type { Gap } from '../chain/gaps'
import { queryHostAllowedMessages, queryInterchainAccount } from '../chain/ibc'
import { normalizeAddress } from '../cosmos/address'
import type { FarEnd } from '../remote/farEnd'
import { contractAt } from '../remote/polytone'
import type { Review, ReviewRequest } from '../review/Review'
import type { RemoteRun } from './Abroad'
import type { PlacedPacket } from './placePackets'
import { runPackets } from './runPackets'
import { predictProxy } from './simulateThroughVoice'

type Sending = Pick<ReviewRequest, 'msgs' | 'sender' | 'keyless' | 'voice'>

/** Both ends of one channel. */
export type Ends = { home: Client; remote: Client; far: FarEnd }

/** Runs the packets that one owner sends through one channel, as that owner's account at the far end. */
export async function queryRun(
  ends: Ends,
  owner: string,
  placed: PlacedPacket[],
  reviewOf: (sending: Sending) => Promise<Review>,
): Promise<{ run?: Omit<RemoteRun, 'chain'>; gaps: Gap[] }> {
  const packets = placed.flatMap(({ path, list }) => (list ? [{ ...list, path }] : []))
  const notRun = (some: { path: number[] }[], reason?: string): Gap[] =>
    some.map(({ path }) => ({ code: 'remotePacket', subject: ends.remote.chain.name, path, reason }))
  const { sending, reason } = await senderOf(ends, owner, placed[0]?.content.kind === 'polytone')
  if (!sending) return { gaps: notRun(packets, reason) }

  const account = sending.sender
  const allowed = sending.keyless ? await queryHostAllowedMessages(ends.remote.rpc) : undefined
  const refusals = packets.map(({ envelopes = [], paths, path }) =>
    allowed === null
      ? [{ path }]
      : envelopes.flatMap(({ typeUrl, signer }, index): RemoteRun['refused'] => {
          const at = paths[index] ?? path
          if (!allows(allowed, typeUrl)) return [{ path: at, typeUrl }]
          return signer && normalizeAddress(signer) !== account ? [{ path: at, signer }] : []
        }),
  )
  const refused = refusals.flat()
  const { left, ...run } = await runPackets(
    packets.filter((_, index) => refusals[index]?.length === 0),
    (msgs) => reviewOf({ ...sending, msgs }),
  )
  return {
    run: { ...run, account, refused, ...(refused.length > 0 && { outcome: 'fails' }) },
    gaps: notRun(left),
  }
}

/** The host takes `*` for any type only where it stands alone. */
function allows(types: string[] = [], typeUrl: string): boolean {
  return types.join() === '*' || types.includes(typeUrl)
}

async function senderOf(
  { home, remote, far }: Ends,
  owner: string,
  isPolytone: boolean,
): Promise<{ sending?: Omit<Sending, 'msgs'>; reason?: string }> {
  if (!isPolytone) {
    const sender = await queryInterchainAccount(home.rpc, owner, far.connection)
    return sender ? { sending: { sender, keyless: 'interchain' } } : {}
  }
  const [note, address] = [contractAt(far.channel?.port ?? ''), contractAt(far.channel?.remotePort ?? '')]
  const voice = { address, note, owner, connection: far.remoteConnection }
  const { proxy, reason } = address ? await predictProxy(remote.rpc, voice) : {}
  return proxy ? { sending: { sender: proxy, voice } } : { reason }
}
