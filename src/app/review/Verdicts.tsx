import { useEffect } from 'react'
import { useTranslation } from 'react-i18next'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import type { Proposal } from '../../core/daos/proposal'
import type { ProposalModule } from '../../core/daos/types'
import type { ReviewedList } from '../../core/review/findObstacle'
import { verdictOfState } from '../../state/review/ReviewState'
import { useReview } from './useReview'
import { useReviewRequest } from './useRun'
import { VerdictLine } from './VerdictLine'

export type Lists = {
  /** Each list that could run: one, or one for each option of a multiple-choice proposal. */
  lists: CosmosMsg[][]
  module?: ProposalModule
  /** Absent for a draft. */
  proposal?: Proposal
}

type Props = Lists & { onShown?(list: number, shown: ReviewedList): void }

/** The verdict of each list that has messages, to stand beside the button that acts on them. */
export function Verdicts({ lists, ...props }: Props) {
  const { t } = useTranslation()
  const prefixOf = (index: number) =>
    lists.length > 1 ? t('review.override.option', { number: index + 1 }) : undefined
  return lists.map(
    (msgs, index) =>
      msgs.length > 0 && <One key={index} list={index} msgs={msgs} prefix={prefixOf(index)} {...props} />,
  )
}

type OneProps = Omit<Props, 'lists'> & { msgs: CosmosMsg[]; list: number; prefix?: string }

function One({ msgs, list, module, proposal, prefix, onShown }: OneProps) {
  const state = useReview(useReviewRequest(msgs, module, proposal))
  useEffect(() => onShown?.(list, { ...state, msgs }), [onShown, list, state, msgs])
  return <VerdictLine verdict={verdictOfState(state)} prefix={prefix} />
}
