import { useTranslation } from 'react-i18next'
import { type FollowedPacket, needsAttention, type PacketStatus } from '../../core/packets/packetStatus'
import { Address } from '../../ui/Address'
import { Sentence } from '../../ui/Sentence'
import { TokenAmount } from '../../ui/TokenAmount'
import { useChains } from '../chains/ChainsProvider'

import './packets.css'

export function usePacketChainName({ chainId, packet }: FollowedPacket): string {
  const { t } = useTranslation()
  const known = useChains().chains.find((chain) => chain.chainId === chainId)
  return known?.name ?? (chainId || t('packets.otherChain', { channel: packet.channel }))
}

export function PacketBadge({ status }: { status: PacketStatus }) {
  const { t } = useTranslation()
  const { state } = status
  const isStuck = state === 'sent' && needsAttention(status)
  const tone = state === 'failed' ? 'danger' : needsAttention(status) ? 'warning' : state
  return (
    <span className="status" data-tone={tone}>
      {t(isStuck ? 'packets.stuck' : `packets.state.${state}`)}
    </span>
  )
}

/**
 * What a packet carries, and to which chain. `short` is for a row that is a link, and leaves
 * out the recipient.
 */
export function PacketSubject({ followed, short = false }: { followed: FollowedPacket; short?: boolean }) {
  const chain = usePacketChainName(followed)
  const { content } = followed.packet
  if (content.kind !== 'transfer' || short)
    return <Sentence id={`packets.subject.${content.kind}`} values={{ chain }} />
  const amount = <TokenAmount token={{ type: 'native', denom: content.denom }} amount={content.amount} />
  return (
    <Sentence
      id="packets.transfer"
      values={{ chain, amount, to: <Address address={content.receiver} bare /> }}
    />
  )
}
