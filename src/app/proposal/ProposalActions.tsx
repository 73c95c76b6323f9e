import { useMemo } from 'react'
import { useTranslation } from 'react-i18next'
import { ExecutionContext } from '../../actionBase/execution'
import { DaoActionsProvider } from '../../actions/senders/DaoActionsProvider'
import { useDao } from '../dao/useDao'
import { ReviewedCards } from '../review/ReviewedCards'
import { Boundary } from '../shell/Boundary'
import { OptionSection } from './OptionSection'
import type { ProposalProps } from './types'
import { useProposalExecution } from './useProposalExecution'

/** A proposal's messages as cards, or those of each of its options. */
export function ProposalActions(props: ProposalProps) {
  const { t } = useTranslation()
  const dao = useDao()
  const { msgs, options, winner } = props.proposal

  return (
    <section className="stack tight">
      <h2>{t(options ? 'proposal.options.title' : 'proposal.actions')}</h2>
      {options && <p className="muted">{t('proposal.options.hint')}</p>}
      {!options && msgs.length === 0 && <p className="empty">{t('proposal.noActions')}</p>}
      <Boundary>
        <DaoActionsProvider dao={dao}>
          {options?.map((option, index) => (
            <OptionSection key={index} option={option} index={index} won={index === winner}>
              {index === winner ? (
                <DecidedCards {...props} />
              ) : (
                <ReviewedCards msgs={option.msgs} {...props} />
              )}
            </OptionSection>
          )) ?? <DecidedCards {...props} />}
        </DaoActionsProvider>
      </Boundary>
    </section>
  )
}

/** The messages that executing runs, with what they brought about once it has. */
function DecidedCards(props: ProposalProps) {
  const { msgs } = props.proposal
  const executed = useProposalExecution(props)
  const execution = useMemo(
    () => (executed && executed.failure === undefined ? { msgs, events: executed.events } : undefined),
    [executed, msgs],
  )
  return (
    <ExecutionContext.Provider value={execution}>
      <ReviewedCards msgs={msgs} {...props} />
    </ExecutionContext.Provider>
  )
}
