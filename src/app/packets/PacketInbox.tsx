import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { useRecoilValue, waitForAll } from 'recoil'
import { errorMessage } from '../../core/cosmos/errorMessage'
import { type FollowedPacket, needsAttention, statusOf } from '../../core/packets/packetStatus'
import { useReading } from '../../state/chainReading'
import { useChain } from '../../state/connection'
import { Address } from '../../ui/Address'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'
import { Sentence } from '../../ui/Sentence'
import { paths } from '../paths'
import { LinkList } from '../shell/LinkList'
import { packetInboxReading, useFollowPackets } from './packetReadings'
import { PacketBadge, PacketSubject } from './PacketWords'

/** `followed` is absent where the node cannot find the proposal's execution. */
type Row = { address: string; daoName: string; name: string; title: string; followed?: FollowedPacket }

/**
 * The packets of these DAOs that need a look. They are read apart, so that another chain's
 * node holds up nothing else.
 */
export function usePacketRows(daos: string[]): { rows: Row[]; isClear: boolean } {
  const states = useRecoilValue(waitForAll(daos.map(packetInboxReading)))
  const rows = states.flatMap(({ value }) =>
    (value?.proposals ?? []).flatMap(({ packets, ...proposal }): Row[] => {
      const row = { ...proposal, address: value?.address ?? '', daoName: value?.daoName ?? '' }
      if (!packets) return [row]
      return packets.filter((one) => needsAttention(statusOf(one))).map((followed) => ({ ...row, followed }))
    }),
  )
  return { rows, isClear: rows.length === 0 && states.every(({ value }) => value !== undefined) }
}

export function PacketInbox({ daos, rows }: { daos: string[]; rows: Row[] }) {
  const { t } = useTranslation()
  return (
    <>
      {daos.map((address) => (
        <FollowPackets key={address} address={address} />
      ))}
      {rows.length > 0 && (
        <div className="panel" data-inbox="packet">
          <h3>
            {t('packets.inbox.title')} <span className="tag">{rows.length}</span>
          </h3>
          <LinkList param="packet" items={rows} step={10}>
            {(row, index) => <PacketLink key={index} {...row} />}
          </LinkList>
        </div>
      )}
    </>
  )
}

/** Keeps one DAO's packets up to date, and says what could not be followed. */
function FollowPackets({ address }: { address: string }) {
  const { t } = useTranslation()
  const { value, failure, reload } = useReading(packetInboxReading(address))
  useFollowPackets(value?.proposals.flatMap(({ packets }) => packets ?? []) ?? [], reload)
  const dao = <Address address={address} short />
  if (failure) {
    return (
      <Notice tone="warning" code="packetsUnread">
        <Sentence id="packets.inbox.failed" values={{ dao, reason: errorMessage(failure.error) }} />{' '}
        <button type="button" onClick={reload}>
          {t('ui.tryAgain')}
        </button>
      </Notice>
    )
  }
  if (!value?.leftOut) return null
  return (
    <p className="muted small">
      <Sentence id="packets.inbox.leftOut" values={{ dao, number: String(value.leftOut) }} />
    </p>
  )
}

function PacketLink({ address, daoName, name, title, followed }: Row) {
  const status = followed ? statusOf(followed) : ({ state: 'unknown', isSettled: false } as const)
  return (
    <li data-packet={status.state}>
      <Link className="proposal-row" to={paths.proposal(useChain().chainId, address, name)}>
        <span className="muted mono">{name}</span>
        <span className="row-title">
          <SafeText>{title}</SafeText>
        </span>
        <PacketBadge status={status} />
        <span className="row-facts">
          <strong className="one-line">
            <SafeText>{daoName}</SafeText>
          </strong>
          <span>{followed && <PacketSubject followed={followed} short />}</span>
        </span>
      </Link>
    </li>
  )
}
