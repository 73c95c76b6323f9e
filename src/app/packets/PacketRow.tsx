import { useTranslation } from 'react-i18next'
import { nanosToMillis } from '../../core/cosmos/expiration'
import {
  type FollowedPacket,
  needsFarEnd,
  type PacketStatus,
  statusOf,
} from '../../core/packets/packetStatus'
import type { SentPacket } from '../../core/packets/sentPackets'
import { useReading } from '../../state/chainReading'
import { Disclosure } from '../../ui/Disclosure'
import { Fact } from '../../ui/Fact'
import { SafeText } from '../../ui/SafeText'
import { Sentence } from '../../ui/Sentence'
import { Time } from '../../ui/Time'
import { HashOnChain, TxHash } from '../shell/TxHash'
import { replayedFailureReading } from './packetReadings'
import { PacketBadge, PacketSubject, usePacketChainName } from './PacketWords'

/** The last moment that a `Date` can hold. */
const LATEST_MS = 8.64e15

export function PacketRow({ followed }: { followed: FollowedPacket }) {
  const { t } = useTranslation()
  const chain = usePacketChainName(followed)
  const { packet, home, far, unreached } = followed
  const status = statusOf(followed)
  const isAsking = needsFarEnd(home) && !far && !unreached
  const isUndecided = isAsking && status.state === 'unknown'
  const delivery = far?.isReceived ? far.delivery : undefined
  const timeout = nanosToMillis(packet.timeout.nanos)
  const sentences = [...(isUndecided ? [] : sentencesOf(packet, status)), ...(isAsking ? ['asking'] : [])]

  return (
    <li
      className="packet"
      data-packet={isUndecided ? undefined : status.state}
      data-obstacle={status.obstacle}
    >
      <div className="packet-head">
        <span className="packet-subject">
          <PacketSubject followed={followed} />
        </span>
        {!isUndecided && <PacketBadge status={status} />}
      </div>
      <p>
        {sentences.map((key) => (
          <span key={key}>
            <Sentence id={`packets.says.${key}`} values={{ chain }} />{' '}
          </span>
        ))}
      </p>
      {status.reason && <Reason packet={packet} recorded={status.reason} height={delivery?.height} />}
      <Disclosure summary={t('packets.details')}>
        <Fact label={t('packets.number')}>
          <Sentence
            id="packets.route"
            values={{ sequence: packet.sequence, from: packet.channel, to: packet.remoteChannel }}
          />
        </Fact>
        {timeout > 0 && timeout < LATEST_MS && (
          <Fact label={t('packets.timeout')}>
            <Time millis={timeout} />
          </Fact>
        )}
        {packet.timeout.height !== '0' && (
          <Fact label={t('packets.timeout')}>{t('ui.atBlock', { height: packet.timeout.height })}</Fact>
        )}
        {delivery && (
          <Fact label={t('packets.delivery')}>
            <HashOnChain hash={delivery.hash} />
          </Fact>
        )}
        {home.isSettled && home.ending && (
          <Fact label={t('packets.ending')}>
            <TxHash hash={home.ending.hash} />
          </Fact>
        )}
      </Disclosure>
    </li>
  )
}

function sentencesOf({ content, isOrdered }: SentPacket, status: PacketStatus): string[] {
  const { state, isSettled, cause, obstacle, hasArrived } = status
  const isTransfer = content.kind === 'transfer'
  const refund = isTransfer && (isSettled ? 'tokensBack' : 'tokensHeld')
  const closing = isOrdered && (isSettled ? 'closedChannel' : 'closesChannel')
  const own = {
    sent: [hasArrived ? 'arrived' : 'sent'],
    succeeded: [isTransfer ? 'delivered' : 'succeeded'],
    failed: ['failed', refund],
    expired: ['expired', refund, closing],
    refunded: ['expired', refund, closing],
    unknown: [cause === 'unread' && !isSettled ? 'overdue' : cause],
  }[state]
  return [...own, obstacle].filter((key) => typeof key === 'string')
}

function Reason({ packet, recorded, height }: { packet: SentPacket; recorded: string; height?: number }) {
  const { t } = useTranslation()
  const canReplay = packet.content.kind === 'polytone' && height !== undefined
  const replayed = useReading(canReplay ? replayedFailureReading({ packet, height }) : undefined).value
  return (
    <div className="packet-reason">
      <span className="simulation-reason">
        <SafeText>{recorded}</SafeText>
      </span>
      {replayed && (
        <>
          <span className="muted small">{t('packets.replayed')}</span>
          <span className="simulation-reason">
            <SafeText>{replayed}</SafeText>
          </span>
        </>
      )}
    </div>
  )
}
