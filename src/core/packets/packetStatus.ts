import type { Unreached } from '../remote/Unreached'
import type { Answer } from './answers'
import type { Delivery, Ending } from './packetEvents'
import type { SentPacket } from './sentPackets'

/** Only a transfer is `refunded`. A call that timed out has nothing to give back, and stays `expired`. */
export type PacketState = 'sent' | 'succeeded' | 'failed' | 'expired' | 'refunded' | 'unknown'

/** What keeps an unsettled packet from going on. */
export type Obstacle = 'channelClosed' | 'farClient' | 'homeClient' | 'late'

export type PacketStatus = {
  state: PacketState
  /** True once the sender has heard of the end, and so has made any refund. */
  isSettled: boolean
  /** Why it failed, verbatim. */
  reason?: string
  /**
   * Why the state is not known: the other chain was not read, neither node still has the
   * answer, or it is of no known form.
   */
  cause?: 'unread' | 'notKept' | 'unreadable'
  obstacle?: Obstacle
  /** It was received, and the receiver has yet to answer. */
  hasArrived?: boolean
}

export type AtHome =
  | { isSettled: true; ending: Ending | null }
  | { isSettled: false; isPastTimeout: boolean; isLate: boolean; isClosed: boolean; isClientActive: boolean }

export type AtFarEnd =
  | { isReceived: false; isPastTimeout: boolean; isClientActive: boolean; keepsReceipts: boolean }
  /** `answer` is absent where only its hash is left, and that is of no usual answer. */
  | { isReceived: true; hasAnswered: boolean; answer?: Answer; delivery?: Delivery }

/** `far` is absent where the other chain was not needed, or not read. `unreached` then says why. */
export type FollowedPacket = {
  packet: SentPacket
  chainId: string
  home: AtHome
  far?: AtFarEnd
  unreached?: Unreached
}

/** False where the sender's own chain tells all that there is to say. */
export function needsFarEnd(home: AtHome): boolean {
  return !(home.isSettled && (home.ending?.isTimeout || home.ending?.answer?.outcome === 'succeeded'))
}

export function statusOf({
  packet,
  home,
  far,
}: Pick<FollowedPacket, 'packet' | 'home' | 'far'>): PacketStatus {
  const { isSettled } = home
  const ending = home.isSettled ? home.ending : null
  const timedOut = { isSettled, state: packet.content.kind === 'transfer' ? 'refunded' : 'expired' } as const
  const unknown = (cause: PacketStatus['cause']) => ({ isSettled, state: 'unknown', cause }) as const
  if (ending?.isTimeout) return timedOut

  const received = far?.isReceived ? far : undefined
  const answer = ending?.answer ?? received?.answer
  if (answer?.outcome === 'succeeded') return { isSettled, state: 'succeeded' }
  const wayBack = home.isSettled || home.isClientActive ? {} : { obstacle: 'homeClient' as const }
  if (answer?.outcome === 'failed')
    return { isSettled, state: 'failed', reason: received?.delivery?.reason ?? answer.error, ...wayBack }
  if (answer) return unknown('unreadable')
  if (received?.hasAnswered) return unknown('notKept')

  if (home.isSettled) {
    if (!far) return unknown('unread')
    // A packet that is settled but was never received must have timed out, unless the other node is behind or
    // lost the receipt.
    const mustHaveTimedOut = !ending && !far.isReceived && far.isPastTimeout && far.keepsReceipts
    return mustHaveTimedOut ? timedOut : unknown('notKept')
  }

  const waiting = far?.isReceived === false ? far : undefined
  if (waiting?.isPastTimeout) return { isSettled, state: 'expired', ...wayBack }
  if (!far && home.isPastTimeout) return { ...unknown('unread'), ...wayBack }
  const obstacle = home.isClosed
    ? 'channelClosed'
    : waiting?.isClientActive === false
      ? 'farClient'
      : (wayBack.obstacle ?? (home.isLate ? 'late' : undefined))
  return { isSettled, state: 'sent', ...(obstacle && { obstacle }), ...(received && { hasArrived: true }) }
}

/** Whether a member should look at it: it did not succeed, and is not simply on its way. */
export function needsAttention({ state, obstacle }: PacketStatus): boolean {
  return state !== 'succeeded' && (state !== 'sent' || obstacle !== undefined)
}
