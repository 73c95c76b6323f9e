import { useTranslation } from 'react-i18next'
import { DaoActionsProvider } from '../../actions/senders/DaoActionsProvider'
import { type PendingProposal, verdictMsg } from '../../core/daos/prePropose/approval'
import { pendingProposalsSelector } from '../../state/daos/proposalSelectors'
import type { ProposalModule } from '../../core/daos/types'
import { type Transaction, useTransaction } from '../../state/useTransaction'
import { Address } from '../../ui/Address'
import { Disclosure } from '../../ui/Disclosure'
import { Markdown } from '../../ui/Markdown'
import { ProposerText } from '../../ui/ProposerText'
import { SafeText } from '../../ui/SafeText'
import { Sentence } from '../../ui/Sentence'
import { OptionSection } from '../proposal/OptionSection'
import { useRole } from '../proposal/useRole'
import { ReviewedCards } from '../review/ReviewedCards'
import { Boundary } from '../shell/Boundary'
import { PagedList } from '../shell/PagedList'
import { TransactionStatus } from '../shell/TransactionStatus'
import { useDao } from './useDao'

type Props = { module: ProposalModule; prePropose: string; approver: string }

/** The submissions that wait for the approver, each readable as cards. It may suspend. */
export default function PendingProposals(props: Props) {
  const { t } = useTranslation()
  // Kept here and not in the row, since the row leaves the list once the decision is on chain.
  const transaction = useTransaction({ kind: 'approve', subject: props.prePropose })
  return (
    <>
      <PagedList
        page={(before?: number) => pendingProposalsSelector({ prePropose: props.prePropose, before })}
        labels={{ previous: t('dao.newer'), next: t('dao.older') }}
        empty={t('approval.empty')}
      >
        {(pending) => (
          <li key={pending.id} className="pending">
            <Disclosure
              summary={
                <span className="one-line">
                  <SafeText>{pending.title}</SafeText>
                </span>
              }
            >
              <Boundary>
                <Submission {...props} pending={pending} transaction={transaction} />
              </Boundary>
            </Disclosure>
          </li>
        )}
      </PagedList>
      <TransactionStatus transaction={transaction} />
    </>
  )
}

type SubmissionProps = Props & { pending: PendingProposal; transaction: Transaction }

function Submission({ module, prePropose, approver: current, pending, transaction }: SubmissionProps) {
  const { t } = useTranslation()
  const { id, proposer, description, msgs, options, approver = current } = pending
  const asApprover = useRole(approver)

  return (
    <div className="stack tight">
      <p className="muted">
        <Sentence id="proposal.by" values={{ proposer: <Address address={proposer} short /> }} />
      </p>
      {description && (
        <ProposerText>
          <Markdown>{description}</Markdown>
        </ProposerText>
      )}
      {!options && msgs.length === 0 && <p className="empty">{t('proposal.noActions')}</p>}
      <DaoActionsProvider dao={useDao()}>
        {options?.map((option, index) => (
          <OptionSection key={index} option={option} index={index}>
            <ReviewedCards msgs={option.msgs} module={module} />
          </OptionSection>
        )) ?? <ReviewedCards msgs={msgs} module={module} />}
      </DaoActionsProvider>
      <p className="muted">
        <Sentence id="approval.waitsFor" values={{ approver: <Address address={approver} short /> }} />
      </p>
      {asApprover && (
        <div className="buttons">
          {(['approve', 'reject'] as const).map((verdict) => (
            <button
              key={verdict}
              type="button"
              disabled={!transaction.canSend}
              onClick={() => transaction.send([asApprover(verdictMsg(prePropose, id, verdict))])}
            >
              {t(`approval.${verdict}`)}
            </button>
          ))}
        </div>
      )}
    </div>
  )
}
