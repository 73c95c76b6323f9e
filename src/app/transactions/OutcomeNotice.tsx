import type { ReactNode } from 'react'
import { useTranslation } from 'react-i18next'
import type { ChainConfig } from '../../core/chain/config'
import type { TxOutcome } from '../../core/chain/sendTransaction'
import { plainReason } from '../../core/review/simulation/plainReason'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'
import { HashOnChain } from '../shell/TxHash'

type Props = { chain?: ChainConfig; outcome: TxOutcome; heading?: ReactNode; children?: ReactNode }

const TONES = {
  succeeded: 'success',
  failed: 'danger',
  rejected: 'danger',
  declined: 'warning',
  pending: 'warning',
  replaced: 'warning',
  untraceable: 'warning',
} as const

/** What became of a transaction. `children` are the ways on. */
export function OutcomeNotice({ chain, outcome, heading, children }: Props) {
  const { t } = useTranslation()
  const state = outcome.state === 'rejected' && outcome.declined ? 'declined' : outcome.state
  const hash = 'tx' in outcome ? outcome.tx.hash : 'hash' in outcome ? outcome.hash : undefined
  // Two of these kinds are worded for a simulation.
  const plain = 'reason' in outcome ? plainReason(outcome.reason) : undefined
  return (
    <Notice tone={TONES[state]}>
      {heading}
      {plain && plain !== 'outOfGas' && plain !== 'cannotSimulate' && <p>{t(`review.reasons.${plain}`)}</p>}
      <SafeText>
        {t(`transaction.${state}`, { reason: 'reason' in outcome ? outcome.reason : '' })}
      </SafeText>{' '}
      {hash && <HashOnChain chain={chain} hash={hash} />}
      {children && <div className="buttons">{children}</div>}
    </Notice>
  )
}
