import { opensMessage } from '../chain/earlierInBlock'
import { eventAttribute, type TxEvent } from '../chain/events'
import { escrowAccount, moduleAccounts } from '../names/moduleAccounts'

/**
 * Whether the payment at event `index` refunds an IBC transfer. The same accounts also pay out incoming
 * transfers, so the message must be a timeout or an acknowledgement.
 */
export function isRefund(events: TxEvent[], index: number, payer: string, prefix: string): boolean {
  const start = events.slice(0, index).findLastIndex(opensMessage)
  const length = events.slice(index).findIndex(opensMessage)
  const message = events.slice(start + 1, length < 0 ? undefined : index + length)
  const channels = message
    .filter(({ type }) => type === 'timeout_packet' || type === 'acknowledge_packet')
    .filter((event) => eventAttribute(event, 'packet_src_port') === 'transfer')
    .map((event) => eventAttribute(event, 'packet_src_channel') ?? '')
  if (channels.length === 0 || message.some(({ type }) => type === 'recv_packet')) return false
  // A native token is refunded from the channel's escrow. A foreign one was burned, so the
  // module mints it again.
  return (
    channels.some((id) => escrowAccount(id, prefix) === payer) ||
    moduleAccounts(prefix).get(payer) === 'transfer'
  )
}
