import { lazy, Suspense, useMemo } from 'react'
import { useTranslation } from 'react-i18next'
import { useParams } from 'react-router'
import { useRecoilValueLoadable } from 'recoil'
import { DaoActionsProvider } from '../../actions/senders/DaoActionsProvider'
import { allMsgs } from '../../core/daos/proposal'
import { wasExecuted } from '../../core/daos/wasExecuted'
import { namedBy } from '../../core/names/namedBy'
import { proposalSelector } from '../../state/daos/proposalSelectors'
import { findAdapter, PROPOSAL_ADAPTERS } from '../../core/daos/registry'
import type { ProposalModule } from '../../core/daos/types'
import { useChain } from '../../state/connection'
import { Disclosure } from '../../ui/Disclosure'
import { ErrorBoundary } from '../../ui/ErrorBoundary'
import { JsonView } from '../../ui/JsonView'
import { Skeleton } from '../../ui/Skeleton'
import { DaoDisplay } from '../dao/DaoDisplay'
import { DisabledNotice } from '../dao/DisabledNotice'
import { UnknownModule } from '../dao/UnknownModule'
import { useDao } from '../dao/useDao'
import { paths } from '../paths'
import { Overview } from '../review/Overview'
import { useReview } from '../review/useReview'
import { useReviewRequest } from '../review/useRun'
import { WithPlaces } from '../review/WithPlaces'
import { Boundary } from '../shell/Boundary'
import { FailedPage } from '../shell/FailedPage'
import { NotFound } from '../shell/NotFoundPage'
import { Panel } from '../shell/Panel'
import { Ballots } from './Ballots'
import { Description } from './Description'
import { ExecutionDetails } from './ExecutionDetails'
import { findNamedProposal } from './findNamedProposal'
import { ProposalActions } from './ProposalActions'
import { ProposalBar } from './ProposalBar'
import { ProposalHeader } from './ProposalHeader'
import { SettleButtons } from './SettleButtons'
import { Tally } from './Tally'
import type { ProposalProps } from './types'
import { useProposalExecution } from './useProposalExecution'
import { VoteButtons } from './VoteButtons'

const AbsentMembers = lazy(() => import('./AbsentMembers'))
const ProposalPackets = lazy(() => import('../packets/ProposalPackets'))

export function ProposalPage() {
  const modules = useDao().proposalModules
  const named = findNamedProposal(modules, useParams().proposal)
  if (!named) return <NoSuchProposal />
  const { module, id } = named
  if (!findAdapter(PROPOSAL_ADAPTERS, module)) {
    return (
      <FailedPage>
        <UnknownModule module={module} role="proposal" />
      </FailedPage>
    )
  }
  return <ProposalView key={module.prefix + id} module={module} id={id} />
}

function NoSuchProposal() {
  const { t } = useTranslation()
  const back = { to: paths.dao(useChain().chainId, useDao().address), label: t('proposal.seeAll') }
  return <NotFound reason={t('proposal.notFound', { name: useParams().proposal })} back={back} />
}

function ProposalView({ module, id }: { module: ProposalModule; id: number }) {
  const answer = useRecoilValueLoadable(proposalSelector({ module, id }))
  // Show the skeleton without suspending: React would then hold the page back for up to 500 ms, until its
  // panels have loaded too.
  if (answer.state === 'loading') return <LoadingProposal />
  const proposal = answer.getValue()
  return proposal ? <LoadedProposal module={module} proposal={proposal} /> : <NoSuchProposal />
}

function LoadedProposal({ module, proposal }: ProposalProps) {
  const { t } = useTranslation()
  const dao = useDao()
  const named = useMemo(() => namedBy(allMsgs(proposal)).join(), [proposal])
  const withheld = useMemo(() => named.split(','), [named])
  const props = { module, proposal }

  return (
    <DaoDisplay dao={dao} withheld={withheld}>
      <div className="stack">
        <ProposalHeader {...props} />
        <DisabledNotice module={module} />

        <div className="columns">
          <div className="stack">
            <ProposalSummary {...props} />
            <Packets {...props} />
            <Description title={proposal.title} description={proposal.description} />
            <ProposalActions {...props} />
            {wasExecuted(proposal) && (
              <Panel title={t('proposal.execution.title')}>
                <ExecutionDetails {...props} />
              </Panel>
            )}
            <Disclosure summary={t('proposal.raw')}>
              <JsonView value={proposal.raw} verbatim />
            </Disclosure>
          </div>
          <div className="stack">
            <Panel title={t('proposal.tally.title')}>
              <Tally {...props} />
              <div className="stack tight deciding">
                <VoteButtons {...props} />
                <SettleButtons {...props} />
              </div>
            </Panel>
            <Panel title={t('proposal.votes')}>
              <Ballots {...props} />
              <Disclosure summary={t('proposal.absent.title')}>
                <Boundary>
                  <AbsentMembers {...props} />
                </Boundary>
              </Disclosure>
            </Panel>
          </div>
        </div>
        <ProposalBar {...props} />
      </div>
    </DaoDisplay>
  )
}

/** Loads the packets panel only if the execution sent a packet, or if the node cannot find the execution. */
function Packets(props: ProposalProps) {
  const execution = useProposalExecution(props)
  const maySend = execution === null || execution?.events.some(({ type }) => type === 'send_packet')
  if (!maySend || props.proposal.status !== 'executed') return null
  return (
    <Boundary>
      <ProposalPackets {...props} isIndexed={execution !== null} />
    </Boundary>
  )
}

/**
 * A skeleton that meanwhile starts loading what the DAO's actions need. If that fails, the cards report it.
 */
function LoadingProposal() {
  return (
    <>
      <Skeleton lines={6} />
      <ErrorBoundary fallback={() => null}>
        <Suspense>
          <DaoActionsProvider dao={useDao()}>{null}</DaoActionsProvider>
        </Suspense>
      </ErrorBoundary>
    </>
  )
}

/** What a proposal does, in a few lines. Until an option has won, each option has a summary of its own. */
function ProposalSummary(props: ProposalProps) {
  return props.proposal.msgs.length > 0 && <Summary {...props} />
}

function Summary({ module, proposal }: ProposalProps) {
  const request = useReviewRequest(proposal.msgs, module, proposal)
  const state = useReview(request)
  return (
    <WithPlaces msgs={proposal.msgs}>{(places) => <Overview {...{ request, state, places }} />}</WithPlaces>
  )
}
