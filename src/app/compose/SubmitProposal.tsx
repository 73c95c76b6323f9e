import { useTranslation } from 'react-i18next'
import { useNavigate } from 'react-router'
import { useRecoilValue } from 'recoil'
import type { ProposalContent } from '../../core/daos/proposal'
import { proposalAdapterOf } from '../../core/daos/registry'
import { proposingTermsSelector } from '../../state/daos/proposalSelectors'
import type { ProposalModule } from '../../core/daos/types'
import type { Tx } from '../../core/chain/transactions'
import { useChain } from '../../state/connection'
import { useTransaction } from '../../state/useTransaction'
import { useAccount } from '../../state/useWallets'
import { useDao } from '../dao/useDao'
import { paths } from '../paths'
import { ProposingTermsNotice } from '../proposal/ProposingTermsNotice'
import { useProposingObstacle } from '../proposal/useProposingObstacle'
import { CheckedButton } from '../review/CheckedButton'
import { TransactionStatus } from '../shell/TransactionStatus'

type Props = {
  module: ProposalModule
  content: ProposalContent
  /** Called once the proposal is on chain, or with its approver. */
  onSubmitted?: () => void
}

/** Signs and sends the proposal with its deposit, and then opens it. It may suspend. */
export function SubmitProposal({ module, content, onSubmitted }: Props) {
  const { t } = useTranslation()
  const navigate = useNavigate()
  const { chainId } = useChain()
  const { address } = useDao()
  const account = useAccount()
  const transaction = useTransaction()
  const terms = useRecoilValue(proposingTermsSelector(module))
  const obstacle = useProposingObstacle(module, terms)
  const adapter = proposalAdapterOf(module)

  function open(tx: Tx) {
    onSubmitted?.()
    // A submission that awaits approval has no id yet, and shows on the DAO's page.
    const id = adapter.createdProposalId(module, tx)
    void navigate(
      id === undefined ? paths.dao(chainId, address) : paths.proposal(chainId, address, module.prefix + id),
    )
  }

  return (
    <>
      {!transaction.stage && <ProposingTermsNotice module={module} />}
      {!account && <p className="muted">{t('wallet.needed')}</p>}
      <TransactionStatus transaction={transaction} />
      <CheckedButton
        lists={content.options?.map((option) => option.msgs) ?? [content.msgs]}
        module={module}
        purpose="submit"
        disabled={!transaction.canSend || Boolean(obstacle)}
        onClick={() => transaction.send(adapter.proposeMsgs(module, terms, content), open)}
      >
        {t('compose.submit')}
      </CheckedButton>
    </>
  )
}
