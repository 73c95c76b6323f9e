import { useEffect } from 'react'
import { useTranslation } from 'react-i18next'
import { Link, useLocation } from 'react-router'
import { connect } from '../../core/chain/rpc/connect'
import { shortenAddress } from '../../core/cosmos/address'
import { type Entry, isOnItsWay } from '../../state/outbox/Entry'
import { follow } from '../../state/outbox/follow'
import { changeEntry, useOutbox } from '../../state/outbox/outbox'
import { useShownInForms } from '../../state/outbox/shownInForm'
import { useHasChains } from '../chains/ChainsProvider'
import { useChainSettings } from '../chains/useChainSettings'
import { OutcomeNotice } from './OutcomeNotice'
import { PendingNotice } from './PendingNotice'
import './transactions.css'

/** On every page: carries each signed transaction to its end, and shows it unless its form does. */
export function SignedTransactions() {
  const { t } = useTranslation()
  const entries = useOutbox().filter(({ isSeen }) => !isSeen)
  if (!useHasChains() || entries.length === 0) return null
  return (
    <div className="signed-transactions" role="group" aria-label={t('transaction.yours')}>
      {entries.map((entry) => (
        <SignedTransaction key={entry.hash} entry={entry} />
      ))}
    </div>
  )
}

function SignedTransaction({ entry }: { entry: Entry }) {
  const { t } = useTranslation()
  const { chainId, hash, address, source, outcome } = entry
  const { chain } = useChainSettings(chainId)
  const { pathname } = useLocation()
  useEffect(() => {
    // Where the code cannot be loaded, the notice stays and the next page load tries again.
    if (chain && isOnItsWay(entry)) follow(connect(chain), entry).catch(() => undefined)
  }, [chain, entry])
  if (useShownInForms().includes(hash)) return null

  const what = t(`transaction.kind.${source.kind}`)
  // A draft's page is empty once it is proposed.
  const path = outcome?.state === 'succeeded' ? entry.path.replace(/\/proposals\/new$/, '') : entry.path
  const heading = (
    <p>
      <strong>{path === pathname ? what : <Link to={path}>{what}</Link>}</strong>{' '}
      {t('transaction.signedBy', { address: shortenAddress(address), chain: chain?.name ?? chainId })}
    </p>
  )
  return (
    <div data-transaction={outcome?.state ?? 'onItsWay'}>
      {outcome ? (
        <OutcomeNotice chain={chain} outcome={outcome} heading={heading}>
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
