import { useTranslation } from 'react-i18next'
import { proposalAdapterOf } from '../../adapters/proposalSelectors'
import { useTransaction } from '../../state/useTransaction'
import { useAccount } from '../../state/useWallets'
import { Notice } from '../../ui/Notice'
import { PausedNotice } from '../dao/PausedNotice'
import { TransactionStatus } from '../shell/TransactionStatus'
import type { ProposalProps } from './types'

/** Executes a passed proposal, or closes a rejected one. */
export function SettleButtons({ module, proposal: { id, status } }: ProposalProps) {
  const { t } = useTranslation()
  const account = useAccount()
  const transaction = useTransaction()
  const adapter = proposalAdapterOf(module)
  const step = status === 'passed' ? 'execute' : status === 'rejected' ? 'close' : undefined

  // The module can catch a failure, and the transaction then succeeds although nothing was done.
  if (status === 'execution_failed' && transaction.outcome?.state === 'succeeded') {
    return <Notice tone="danger">{t('proposal.execution.failed')}</Notice>
  }
  return (
    <>
      {step === 'execute' && <PausedNotice />}
      {step && (
        <>
          <button
            type="button"
            className={step === 'execute' ? 'primary' : undefined}
            disabled={!transaction.canSend}
            onClick={() => transaction.send([adapter[`${step}Msg`](module, id)])}
          >
            {t(`proposal.${step}`)}
          </button>
          {!account && <p className="muted">{t('wallet.needed')}</p>}
        </>
      )}
      <TransactionStatus transaction={transaction} />
    </>
  )
}
