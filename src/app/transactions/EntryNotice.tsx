import { useTranslation } from 'react-i18next'
import { Link, useLocation } from 'react-router'
import type { ChainConfig } from '../../core/chain/config'
import { shortenAddress } from '../../core/cosmos/address'
import type { OutboxEntry } from '../../state/outbox/OutboxEntry'
import { changeEntry } from '../../state/outbox/outbox'
import { OutcomeNotice, stateOf } from './OutcomeNotice'
import { PendingNotice } from './PendingNotice'

/** A stored transaction, from its signature until the user dismisses its outcome. */
export function EntryNotice({ chain, entry }: { chain?: ChainConfig; entry: OutboxEntry }) {
  const { t } = useTranslation()
  const { hash, source, outcome } = entry
  const { pathname } = useLocation()
  // After a proposal is made, link to the DAO, since the draft's page is then empty.
  const path = outcome?.state === 'succeeded' ? entry.path.replace(/\/proposals\/new$/, '') : entry.path
  const heading = (
    <NoticeHeading
      {...entry}
      chainName={chain?.name ?? entry.chainId}
      link={chain && path !== pathname ? path : undefined}
    />
  )
  return (
    <div data-transaction={outcome ? stateOf(outcome) : 'onItsWay'}>
      {outcome ? (
        <OutcomeNotice {...{ chain, outcome, source, heading }}>
          <button type="button" onClick={() => changeEntry(hash, { isSeen: true })}>
            {t('transaction.dismiss')}
          </button>
        </OutcomeNotice>
      ) : (
        <PendingNotice chain={chain} entry={entry} heading={heading} />
      )}
    </div>
  )
}

type HeadingProps = Pick<OutboxEntry, 'source' | 'address'> & { chainName: string; link?: string }

export function NoticeHeading({ source: { kind, act, proposal }, address, chainName, link }: HeadingProps) {
  const { t } = useTranslation()
  const what = proposal ? t(`transaction.on.${act ?? kind}`, { proposal }) : t(`transaction.kind.${kind}`)
  return (
    <p>
      <strong>{link ? <Link to={link}>{what}</Link> : what}</strong>{' '}
      {t('transaction.signedBy', { address: shortenAddress(address), chain: chainName })}
    </p>
  )
}
