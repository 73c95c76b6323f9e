import { type ReactNode, useMemo } from 'react'
import { useTranslation } from 'react-i18next'
import { constSelector, useRecoilValueLoadable } from 'recoil'
import { ExecutionContext } from '../../actionBase/execution'
import { WalletActionsProvider } from '../../actions/senders/WalletActionsProvider'
import type { Dao } from '../../core/daos/types'
import { type ChainProposal, govAccount, isOpen } from '../../core/gov/ChainProposal'
import type { Ours } from '../../core/ours/Ours'
import { govProposalRequest } from '../../core/review/gov/govRequest'
import type { Viewpoint } from '../../core/review/gov/Viewpoint'
import type { ReviewRequest } from '../../core/review/Review'
import type { Reading } from '../../state/chainReading'
import { useChain } from '../../state/connection'
import { chainExecutionSelector } from '../../state/gov'
import { verdictOfState } from '../../state/review/ReviewState'
import { Disclosure } from '../../ui/Disclosure'
import { JsonView } from '../../ui/JsonView'
import { Description } from '../proposal/Description'
import { DecisionBar } from '../proposal/ProposalBar'
import { Overview } from '../review/Overview'
import { ReviewedCards } from '../review/ReviewedCards'
import { useReview } from '../review/useReview'
import { RequestContext } from '../review/useRun'
import { VerdictLine } from '../review/VerdictLine'
import { Places } from '../review/WithPlaces'
import { Boundary } from '../shell/Boundary'
import { Panel } from '../shell/Panel'
import { ReadingView } from '../shell/ReadingView'
import { ChainOutcome } from './ChainOutcome'
import { ChainProposalHeader } from './ChainProposalHeader'
import { ChainTally, Deposit } from './ChainTally'
import { ChainVotes } from './ChainVotes'
import { DaoVote, OwnVote } from './ChainVoting'
import { TouchNotice } from './TouchNotice'

type Props = {
  proposal: ChainProposal
  /** The DAO from whose side it is judged. `seenBy` is absent until what the DAO controls has been read. */
  side?: { dao: Dao; ours: Reading<Ours>; seenBy?: Viewpoint }
  /** Goes below the tally. */
  children?: ReactNode
}

export function ChainProposalView({ proposal, side, children }: Props) {
  const { t } = useTranslation()
  const { bech32Prefix } = useChain()
  const { status, msgs } = proposal
  const found = useRecoilValueLoadable(
    isOpen(proposal) ? constSelector(null) : chainExecutionSelector(proposal),
  )
  const execution = found.state === 'hasError' ? null : found.valueMaybe()
  const seenBy = side?.seenBy
  const isWaiting = side !== undefined && !seenBy
  const request = useMemo(
    () => (isWaiting ? undefined : govProposalRequest(bech32Prefix, proposal, execution, seenBy)),
    [isWaiting, bech32Prefix, proposal, execution, seenBy],
  )
  const executed = useMemo(
    () => (status === 'passed' && execution ? { msgs, events: execution.events } : undefined),
    [status, execution, msgs],
  )
  const asGov = (part: ReactNode) => (
    <Boundary>
      <WalletActionsProvider address={govAccount(bech32Prefix)}>{part}</WalletActionsProvider>
    </Boundary>
  )

  return (
    <RequestContext.Provider value={request}>
      <div className="stack">
        <ChainProposalHeader proposal={proposal} dao={side?.dao} />
        <div className="columns">
          <div className="stack">
            {!isOpen(proposal) && (
              <Panel title={t('chainGov.outcome.title')}>
                <ChainOutcome proposal={proposal} />
              </Panel>
            )}
            {side && msgs.length > 0 && (
              <ReadingView reading={side.ours}>
                {() => request && <TouchNotice {...{ proposal, request }} dao={side.dao} />}
              </ReadingView>
            )}
            {request && msgs.length > 0 && asGov(<Summary request={request} />)}
            <Description title={proposal.title} description={proposal.summary} />
            <section className="stack tight">
              <h2>{t('proposal.actions')}</h2>
              {msgs.length === 0 && <p className="empty">{t('proposal.noActions')}</p>}
              <ExecutionContext.Provider value={executed}>
                {request && asGov(<ReviewedCards msgs={msgs} hasSummary={false} />)}
              </ExecutionContext.Provider>
            </section>
            <Disclosure summary={t('proposal.raw')}>
              <JsonView value={proposal} verbatim />
            </Disclosure>
          </div>
          <div className="stack">
            <Panel title={t(status === 'deposit' ? 'chainGov.deposit.title' : 'proposal.tally.title')}>
              {status === 'deposit' ? <Deposit proposal={proposal} /> : <ChainTally proposal={proposal} />}
              <div className="stack tight deciding">
                {request && <OwnVote proposal={proposal} />}
                {side && status === 'voting' && <DaoVote proposal={proposal} dao={side.dao} />}
              </div>
            </Panel>
            {children}
            {status !== 'deposit' && (
              <Panel title={t('proposal.votes')}>
                <ChainVotes proposal={proposal} />
              </Panel>
            )}
          </div>
        </div>
        {status === 'voting' && (
          <DecisionBar
            status="open"
            verdict={request && msgs.length > 0 && <BarVerdict request={request} />}
          />
        )}
      </div>
    </RequestContext.Provider>
  )
}

function Summary({ request }: { request: ReviewRequest }) {
  const state = useReview(request)
  return <Places msgs={request.msgs}>{(places) => <Overview {...{ request, state, places }} />}</Places>
}

function BarVerdict({ request }: { request: ReviewRequest }) {
  return <VerdictLine verdict={verdictOfState(useReview(request))} />
}
