import { CheckCheck } from 'lucide-react'
import { type ReactNode, useEffect, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { MOST_PROPOSALS } from '../../core/history/syncProposals'
import type { Reason } from '../../core/inbox/queryInbox'
import { useReading } from '../../state/chainReading'
import { useChain } from '../../state/connection'
import { FollowProposals } from '../../state/daos/signals'
import { FollowGov } from '../../state/gov'
import { markSeen, readSeen } from '../../state/history/seenProposals'
import { useTransaction } from '../../state/useTransaction'
import { useAccount } from '../../state/useWallets'
import { Address } from '../../ui/Address'
import { EmptyState } from '../../ui/EmptyState'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'
import { Sentence } from '../../ui/Sentence'
import { ProposalRow } from '../dao/ProposalRow'
import { TouchingList } from '../gov/TouchingList'
import { isQuiet, useTouching } from '../gov/useTouching'
import { PacketInbox, usePacketRows } from '../packets/PacketInbox'
import { paths } from '../paths'
import { ReadingView } from '../shell/ReadingView'
import { LinkList } from '../shell/LinkList'
import { TransactionStatus } from '../shell/TransactionStatus'
import { ClaimRow } from '../treasury/ClaimsPanel'
import { type DaoInbox, inboxesReading } from './inboxesReading'

const ORDER = ['vote', 'approve', 'veto', 'ending', 'execute', 'claim', 'fresh', 'open'] as const satisfies (
  Reason | 'approve' | 'claim'
)[]

export function InboxLists({ daos }: { daos: string[] }) {
  const { t, i18n } = useTranslation()
  const { chainId } = useChain()
  const account = useAccount()?.address
  // Read once when the page opens, so that new proposals stay marked as new during the visit.
  const [seen] = useState(() => readSeen(chainId))
  const reading = useReading(inboxesReading({ daos, account, seen }))
  const touching = useTouching(daos)
  const readable = reading.value?.read.map(({ dao }) => dao.address) ?? []
  const packets = usePacketRows(readable)
  const transaction = useTransaction({ kind: 'claim', subject: account ?? '' })
  useEffect(
    () => reading.value?.read.forEach(({ newest }) => markSeen(chainId, newest)),
    [chainId, reading.value],
  )

  function rowsOf(reason: (typeof ORDER)[number], { dao, items, approvals, claims }: DaoInbox): ReactNode[] {
    if (reason === 'claim') {
      return claims.map((claim) => (
        <ClaimRow
          key={claim.id}
          claim={claim}
          daoName={dao.name}
          transaction={transaction}
          onClaimed={reading.reload}
        />
      ))
    }
    if (reason === 'approve') {
      return approvals.map(({ title }, index) => (
        <li key={`${dao.address}/${index}`}>
          <Link className="row-link" to={paths.dao(chainId, dao.address)}>
            <span className="grow row-title">
              <SafeText>{title}</SafeText>
            </span>
            <span className="muted small one-line">
              <SafeText>{dao.name}</SafeText>
            </span>
          </Link>
        </li>
      ))
    }
    return items
      .filter((item) => item.reason === reason)
      .map(({ name, module, proposal }) => (
        <ProposalRow key={dao.address + name} dao={dao} module={module} proposal={proposal} showsDao />
      ))
  }

  return (
    <>
      {daos.map((address) => (
        <FollowProposals key={address} address={address} />
      ))}
      <FollowGov />
      {!account && <p className="muted">{t('inbox.connect')}</p>}
      <TransactionStatus transaction={transaction} />
      <TouchingList reading={touching} isInInbox />
      <ReadingView reading={reading}>
        {({ read, failed }) => {
          const groups = ORDER.map((reason) => ({
            reason,
            rows: read.flatMap((inbox) => rowsOf(reason, inbox)),
          })).filter(({ rows }) => rows.length > 0)
          return (
            <>
              {failed.map(({ address, reason = t('inbox.noDao') }) => (
                <Notice key={address} tone="danger">
                  <Sentence id="inbox.failed" values={{ dao: <Address address={address} short />, reason }} />{' '}
                  <button type="button" onClick={reading.reload}>
                    {t('ui.tryAgain')}
                  </button>
                </Notice>
              ))}
              {read.flatMap(({ dao, leftOut }) =>
                leftOut.map((what) => (
                  <Notice key={dao.address + what} tone="warning" code="leftOut">
                    <Sentence
                      id={`inbox.leftOut.${what}`}
                      values={{
                        dao: <Address address={dao.address} short />,
                        most: MOST_PROPOSALS.toLocaleString(i18n.language),
                      }}
                    />
                  </Notice>
                )),
              )}
              {isQuiet(touching) &&
                packets.isClear &&
                groups.length + failed.length === 0 &&
                read.every(({ leftOut }) => leftOut.length === 0) && (
                  <EmptyState icon={<CheckCheck />}>{t('inbox.empty')}</EmptyState>
                )}
              <PacketInbox daos={readable} rows={packets.rows} />
              {groups.map(({ reason, rows }) => (
                <div key={reason} className="panel" data-inbox={reason}>
                  <h3>
                    {t(`inbox.reason.${reason}`)} <span className="tag">{rows.length}</span>
                  </h3>
                  <LinkList param={reason} items={rows} step={10}>
                    {(row) => row}
                  </LinkList>
                </div>
              ))}
            </>
          )
        }}
      </ReadingView>
      {!touching.value?.isDone && !touching.failure && (
        <p className="muted" role="status">
          {t('chainGov.touching.looking')}
        </p>
      )}
    </>
  )
}
