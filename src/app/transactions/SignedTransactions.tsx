import { useEffect } from 'react'
import { useTranslation } from 'react-i18next'
import { connect } from '../../core/chain/rpc/connect'
import { type OutboxEntry, isOnItsWay } from '../../state/outbox/OutboxEntry'
import { follow } from '../../state/outbox/follow'
import { useOutbox } from '../../state/outbox/outbox'
import { useShownInForms } from '../../state/outbox/shownInForm'
import { useHasChains } from '../chains/ChainsProvider'
import { useChainSettings } from '../chains/useChainSettings'
import { EntryNotice } from './EntryNotice'
import './transactions.css'

/** Follows each signed transaction to its outcome, on every page. It shows those that no form is showing. */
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

function SignedTransaction({ entry }: { entry: OutboxEntry }) {
  const { chain } = useChainSettings(entry.chainId)
  useEffect(() => {
    // Where the code cannot be loaded, the notice stays and the next page load tries again.
    if (chain && isOnItsWay(entry)) follow(connect(chain), entry).catch(() => undefined)
  }, [chain, entry])
  return useShownInForms().includes(entry.hash) ? null : <EntryNotice chain={chain} entry={entry} />
}
