import { useMemo } from 'react'
import { useTranslation } from 'react-i18next'
import { ExecutionContext } from '../../actions/execution'
import { DaoActionsProvider } from '../../adapters/DaoActionsProvider'
import { useDao } from '../dao/useDao'
import { ReviewedCards } from '../review/ReviewedCards'
import { Boundary } from '../shell/Boundary'
import type { ProposalProps } from './types'
import { useProposalExecution } from './useProposalExecution'

/** A proposal's messages as cards. */
export function ProposalActions(props: ProposalProps) {
  const { t } = useTranslation()
  const dao = useDao()
  const { msgs } = props.proposal
  const executed = useProposalExecution(props)
  const execution = useMemo(
    () => (executed && executed.failure === undefined ? { msgs, events: executed.events } : undefined),
    [executed, msgs],
  )

  return (
    <section className="stack tight">
      <h2>{t('proposal.actions')}</h2>
      {msgs.length === 0 && <p className="empty">{t('proposal.noActions')}</p>}
      <Boundary>
        <DaoActionsProvider dao={dao}>
          <ExecutionContext.Provider value={execution}>
            <ReviewedCards msgs={msgs} {...props} />
          </ExecutionContext.Provider>
        </DaoActionsProvider>
      </Boundary>
    </section>
  )
}
