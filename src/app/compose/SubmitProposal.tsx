import { useTranslation } from 'react-i18next'
import { useNavigate } from 'react-router'
import { useRecoilValue } from 'recoil'
import type { ProposalContent } from '../../adapters/proposal'
import { proposalAdapterOf, proposingTermsSelector } from '../../adapters/proposalSelectors'
import type { ProposalModule } from '../../adapters/types'
import type { Tx } from '../../chain/transactions'
import { useChain } from '../../state/connection'
import { useTransaction } from '../../state/useTransaction'
import { useAccount } from '../../state/useWallets'
import { useDao } from '../dao/useDao'
import { paths } from '../paths'
import { TransactionStatus } from '../shell/TransactionStatus'

/** Signs and sends the proposal, and then opens it. It may suspend. */
export function SubmitProposal({ module, content }: { module: ProposalModule; content: ProposalContent }) {
  const { t } = useTranslation()
  const navigate = useNavigate()
  const { chainId } = useChain()
  const { address } = useDao()
  const account = useAccount()
  const transaction = useTransaction()
  const terms = useRecoilValue(proposingTermsSelector(module))
  const adapter = proposalAdapterOf(module)

  function open(tx: Tx) {
    const id = adapter.createdProposalId(module, tx)
    void navigate(
      id === undefined ? paths.dao(chainId, address) : paths.proposal(chainId, address, module.prefix + id),
    )
  }

  return (
    <>
      {!account && <p className="muted">{t('wallet.needed')}</p>}
      <TransactionStatus transaction={transaction} />
      <button
        type="button"
        className="primary"
        disabled={!transaction.canSend}
        onClick={() => transaction.send(adapter.proposeMsgs(module, terms, content), open)}
      >
        {t('compose.submit')}
      </button>
    </>
  )
}
