import { useState } from 'react'
import { useTranslation } from 'react-i18next'
import { useRecoilValue } from 'recoil'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import type { ProposalContent } from '../../core/daos/proposal'
import { proposalAdapterOf } from '../../core/daos/registry'
import { powerSelector } from '../../state/daos/daoSelectors'
import { proposingTermsSelector } from '../../state/daos/proposalSelectors'
import type { ProposalModule } from '../../core/daos/types'
import { useOptional } from '../../state/useOptional'
import { useTransaction } from '../../state/useTransaction'
import { useAccount } from '../../state/useWallets'
import { useDao } from '../dao/useDao'
import { ProposingTermsNotice } from '../proposal/ProposingTermsNotice'
import { useProposingObstacle } from '../proposal/useProposingObstacle'
import { CheckedButton } from '../review/CheckedButton'
import { TransactionStatus } from '../shell/TransactionStatus'
import { AuthorsVote } from '../transactions/AuthorsVote'
import { LedgerWarning } from '../transactions/LedgerWarning'

type Props = {
  module: ProposalModule
  content: ProposalContent
  /** Names the draft as it is now. `useProposedDraft` takes over once the proposal is on chain. */
  contentIdNow(): string
  /** Reads the chain again, and gives the rebased lists of messages. */
  reread(): Promise<CosmosMsg[][]>
}

/** Signs and sends the proposal with its deposit. It may suspend. */
export function SubmitProposal({ module, content, contentIdNow, reread }: Props) {
  const { t } = useTranslation()
  const dao = useDao()
  const account = useAccount()
  const transaction = useTransaction({ kind: 'propose', subject: dao.address })
  const terms = useRecoilValue(proposingTermsSelector(module))
  const obstacle = useProposingObstacle(module, terms)
  const adapter = proposalAdapterOf(module)
  const [chosen, setVote] = useState<string>()
  // The module refuses a proposal that comes with the vote of someone who has none.
  const hasPower = (useOptional(account && powerSelector({ dao, address: account.address })) ?? '0') !== '0'
  const mayVote = hasPower && adapter.takesAuthorsVote?.(module, terms) === true
  const vote = mayVote ? chosen : undefined
  const messages = adapter.proposeMsgs(module, terms, content, vote)

  return (
    <>
      {!transaction.stage && <ProposingTermsNotice module={module} />}
      {!account && <p className="muted">{t('wallet.needed')}</p>}
      {mayVote && (
        <AuthorsVote content={content} vote={vote} onChange={setVote} disabled={!transaction.canSend} />
      )}
      <LedgerWarning messages={messages} />
      <TransactionStatus transaction={transaction} />
      <CheckedButton
        lists={content.options?.map((option) => option.msgs) ?? [content.msgs]}
        module={module}
        purpose="submit"
        transaction={transaction}
        reread={reread}
        disabled={Boolean(obstacle)}
        onSign={(send) => send(messages, undefined, contentIdNow())}
      >
        {t('compose.submit')}
      </CheckedButton>
    </>
  )
}
