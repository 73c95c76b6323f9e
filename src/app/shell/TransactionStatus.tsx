import { useTranslation } from 'react-i18next'
import type { Shortfall } from '../../core/chain/signing/outcome'
import { useChain } from '../../state/connection'
import { useShowInForm } from '../../state/outbox/shownInForm'
import type { Transaction } from '../../state/useTransaction'
import { isMissingFile } from '../../ui/isMissingFile'
import { Notice } from '../../ui/Notice'
import { Sentence } from '../../ui/Sentence'
import { Time } from '../../ui/Time'
import { TokenAmount } from '../../ui/TokenAmount'
import { EntryNotice, NoticeHeading } from '../transactions/EntryNotice'
import { OutcomeNotice } from '../transactions/OutcomeNotice'
import { ReloadNotice } from './ReloadNotice'
import { TxHash } from './TxHash'

/** The progress and outcome of a form's transaction, with what the user can do next. */
export function TransactionStatus({ transaction }: { transaction: Transaction }) {
  const { t } = useTranslation()
  const chain = useChain()
  const { stage, undecided, outcome, isHeld, source, sender = '' } = transaction
  const entry = undecided?.outcome && (stage || isHeld || outcome) ? undefined : undecided
  useShowInForm(entry?.hash)
  if (entry) return <EntryNotice chain={chain} entry={entry} />
  if (stage) return <Notice>{t(`transaction.stage.${stage}`)}</Notice>
  if (isHeld) return <Notice code="held">{t('transaction.held')}</Notice>
  // A stop because something changed is explained beside the button instead.
  if (!outcome || (outcome.state === 'rejected' && outcome.hasChanged)) return null
  if (outcome.state === 'held') return <Notice tone="warning">{t('transaction.wasHeld')}</Notice>

  if (outcome.state === 'repeats') {
    return (
      <Notice tone="warning" code="repeats">
        {outcome.earlier.map(({ hash, signedAt, outcome: its }) => (
          <p key={hash}>
            <Sentence
              id={its?.state === 'succeeded' ? 'transaction.repeats.ran' : 'transaction.repeats.mayHaveRun'}
              values={{ time: <Time millis={signedAt} /> }}
            />{' '}
            <TxHash hash={hash} />
          </p>
        ))}
        <div className="buttons">
          <button type="button" onClick={transaction.dismiss}>
            {t('transaction.repeats.cancel')}
          </button>
          <button type="button" onClick={transaction.repeat}>
            {t('transaction.repeats.confirm')}
          </button>
        </div>
      </Notice>
    )
  }
  if (outcome.state === 'rejected' && outcome.shortfall)
    return <ShortfallNotice shortfall={outcome.shortfall} />
  if (outcome.state === 'rejected' && isMissingFile(outcome.reason)) return <ReloadNotice />
  return (
    <OutcomeNotice
      chain={chain}
      outcome={outcome}
      source={source}
      heading={<NoticeHeading source={source} address={sender} chainName={chain.name} />}
    >
      {outcome.state === 'failed' && outcome.outOfGas && (
        <button type="button" onClick={transaction.retryWithMoreGas}>
          {t('transaction.moreGas')}
        </button>
      )}
    </OutcomeNotice>
  )
}

function ShortfallNotice({ shortfall: { fee, short } }: { shortfall: Shortfall }) {
  const token = { type: 'native', denom: fee.denom } as const
  return (
    <Notice tone="danger" code="cannotPayFee">
      <Sentence
        id="transaction.shortfall"
        values={{
          fee: <TokenAmount token={token} amount={fee.amount} />,
          short: <TokenAmount token={token} amount={short} repeated />,
        }}
      />
    </Notice>
  )
}
