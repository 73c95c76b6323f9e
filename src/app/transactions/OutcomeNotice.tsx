import type { ReactNode } from 'react'
import { useTranslation } from 'react-i18next'
import type { ChainConfig } from '../../core/chain/config'
import type { TxOutcome } from '../../core/chain/sendTransaction'
import { plainReason } from '../../core/review/simulation/plainReason'
import type { SourceForm } from '../../state/outbox/OutboxEntry'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'
import { HashOnChain } from '../shell/TxHash'

type Props = {
  chain?: ChainConfig
  outcome: TxOutcome
  source?: SourceForm
  heading?: ReactNode
  children?: ReactNode
}

const TONES: Record<string, 'success' | 'danger'> = {
  succeeded: 'success',
  failed: 'danger',
  rejected: 'danger',
  executionFailed: 'danger',
}

/** What became of a transaction, and of the proposal that it settles. `children` offer the next steps. */
export function OutcomeNotice({ chain, outcome, source, heading, children }: Props) {
  const { t } = useTranslation()
  const state = stateOf(outcome)
  const hash = 'tx' in outcome ? outcome.tx.hash : 'hash' in outcome ? outcome.hash : undefined
  const reason = 'reason' in outcome ? outcome.reason : ''
  // `outOfGas` and `cannotSimulate` are not shown below, since their sentences are worded for a simulation.
  const plain = plainReason(reason)
  const id = state === 'succeeded' && source?.act ? `done.${source.act}` : state
  return (
    <Notice tone={TONES[state] ?? 'warning'}>
      {heading}
      {plain && plain !== 'outOfGas' && plain !== 'cannotSimulate' && <p>{t(`review.reasons.${plain}`)}</p>}
      <SafeText>
        {t(`transaction.${id}`, { reason, proposal: source?.proposal ?? t('transaction.theProposal') })}
      </SafeText>{' '}
      {hash && <HashOnChain chain={chain} hash={hash} />}
      {children && <div className="buttons">{children}</div>}
    </Notice>
  )
}

export function stateOf(outcome: TxOutcome) {
  if (outcome.state === 'succeeded' && outcome.executionFailed) return 'executionFailed'
  if (outcome.state !== 'rejected') return outcome.state
  if (outcome.isExpired) return 'expired'
  return outcome.hasChanged ? 'hasChanged' : outcome.declined ? 'declined' : 'rejected'
}
