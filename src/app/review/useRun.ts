import { createContext, useCallback, useContext, useMemo } from 'react'
import { constSelector, useRecoilValueLoadable } from 'recoil'
import { ActionsContext } from '../../actionBase/useActions'
import { firstModule } from '../../core/daos/firstModule'
import type { Proposal, ProposalContent } from '../../core/daos/proposal'
import { wasExecuted } from '../../core/daos/wasExecuted'
import { proposalRequest, textAbout } from '../../core/review/proposalRequest'
import { executionSelector } from '../../state/daos/proposalSelectors'
import type { Dao, ProposalModule } from '../../core/daos/types'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import type { ReviewRequest, Run } from '../../core/review/Review'
import { useDao } from '../dao/useDao'

/**
 * The draft that is being previewed. It is absent during editing, so that typing a
 * description starts no new review.
 */
export const PreviewedContext = createContext<ProposalContent | undefined>(undefined)

/** The request of a page whose messages neither a DAO nor a wallet would send, as a chain proposal's. */
export const RequestContext = createContext<ReviewRequest | undefined>(undefined)

/** Who would run messages on this page. A DAO with no module given runs them through its first. */
function useRunner(given?: ProposalModule): Omit<Run, 'msgs'> {
  const dao = (useDao() as Dao | null | undefined) ?? undefined
  const wallet = useContext(ActionsContext)?.options.address
  const module = given ?? (dao && firstModule(dao))
  const sender = dao?.address ?? wallet ?? ''
  return useMemo(() => ({ sender, dao, module }), [sender, dao, module])
}

/** Gives the request to review a list on this page. `proposal` is the one that it belongs to, if any. */
export function useRequests(
  module?: ProposalModule,
  proposal?: Proposal,
): (msgs: CosmosMsg[]) => ReviewRequest {
  const runner = useRunner(module)
  const draft = useContext(PreviewedContext)
  const given = useContext(RequestContext)
  const isExecuted = module && proposal && wasExecuted(proposal)
  const found = useRecoilValueLoadable(
    isExecuted ? executionSelector({ module, id: proposal.id }) : constSelector(null),
  )
  const execution = found.state === 'hasError' ? null : found.valueMaybe()
  return useCallback(
    (msgs) => {
      if (given) return { ...given, msgs }
      if (proposal) return proposalRequest({ ...runner, msgs }, proposal, execution)
      return { ...runner, msgs, text: draft && textAbout({ msgs }, draft), stage: { name: 'draft' } }
    },
    [given, runner, proposal, execution, draft],
  )
}

export function useReviewRequest(
  msgs: CosmosMsg[],
  module?: ProposalModule,
  proposal?: Proposal,
): ReviewRequest {
  const requestOf = useRequests(module, proposal)
  return useMemo(() => requestOf(msgs), [requestOf, msgs])
}
