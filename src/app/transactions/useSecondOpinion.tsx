import { useTranslation } from 'react-i18next'
import { othersThan } from '../../core/chain/operators'
import { createRpc } from '../../core/chain/rpc/createRpc'
import { compareWith, messagesOf } from '../../core/daos/secondOpinion'
import { chainQuery } from '../../state/chainQuery'
import { useChain, useConnectionState } from '../../state/connection'
import { useOptional } from '../../state/useOptional'
import type { Transaction } from '../../state/useTransaction'
import { useAccount } from '../../state/useWallets'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'
import type { ProposalProps } from '../proposal/types'

/** Signing waits for the answer, so a silent second node gets little time. */
const PATIENCE = { attempts: 2, timeoutMs: 3_000 }

type Question = Parameters<typeof compareWith>[1] & { endpoints: string[] }

const opinionSelector = chainQuery(
  'secondOpinion',
  async ({ chain }, { endpoints, ...question }: Question) => {
    const other = createRpc({ chainId: chain.chainId, endpoints, ...PATIENCE })
    return { result: await compareWith(other, question), endpoint: other.connection().endpoint }
  },
  { isFinal: ({ result }) => result !== 'unknown' },
)

/**
 * Compares the proposal's messages with those on another operator's node, if there is one and `isWanted`.
 * Gives the transaction, which cannot be sent until that is done, and a notice.
 */
export function useSecondOpinion(
  { module, proposal }: ProposalProps,
  transaction: Transaction,
  isWanted: boolean,
) {
  const { t } = useTranslation()
  const { endpoint } = useConnectionState()
  const endpoints = othersThan(endpoint, useChain().rpc)
  const asks = useAccount() !== undefined && isWanted && endpoints.length > 0
  const question = { module, id: proposal.id, lists: messagesOf(proposal), endpoints }
  const opinion = useOptional(asks ? opinionSelector(question) : undefined)

  return {
    transaction: { ...transaction, canSend: transaction.canSend && !(asks && !opinion) },
    notice:
      opinion?.result === 'differs' ? (
        <Notice tone="danger" code="nodesDiffer">
          <SafeText>{t('node.differs', { endpoint, other: opinion.endpoint })}</SafeText>
        </Notice>
      ) : (
        opinion?.result === 'unknown' && <p className="muted">{t('node.notCompared')}</p>
      ),
  }
}
