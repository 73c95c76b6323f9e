import { waitForAllSettled } from 'recoil'
import { atHeight } from '../core/chain/client'
import { nullWhen } from '../core/chain/errors'
import { type ChainProposal, isOpen, OPEN_PERIODS, type OpenPeriod } from '../core/gov/ChainProposal'
import { queryChainExecution } from '../core/gov/queryChainExecution'
import {
  queryChainProposal,
  queryChainProposals,
  queryGovSupport,
  queryPeriodMark,
} from '../core/gov/queryChainProposals'
import { queryBondedStake, queryGovParams, queryLiveTally } from '../core/gov/tally'
import { queryChainVote, queryChainVotes, queryPastVotes } from '../core/gov/votes'
import { chainQuery, SIGNAL } from './chainQuery'
import type { Connection } from './connection'
import { useOptional } from './useOptional'

const ONCE = { isFinal: () => true }

export const govSupportSelector = chainQuery('govSupport', ({ rpc }) => queryGovSupport(rpc), ONCE)

export const chainProposalsSelector = chainQuery('chainProposals', (node, { from }: { from?: string }) =>
  queryChainProposals(node, from),
)

export const chainProposalSelector = chainQuery(
  'chainProposal',
  (node, id: string) => queryChainProposal(node, id),
  {
    isFinal: (proposal) => proposal !== null && !isOpen(proposal),
  },
)

export const chainExecutionSelector = chainQuery(
  'chainExecution',
  (node, proposal: ChainProposal) => queryChainExecution(node, proposal),
  { isFinal: (execution) => execution !== null },
)

export const govParamsSelector = chainQuery('govParams', ({ rpc }) => queryGovParams(rpc))

export const bondedStakeSelector = chainQuery('bondedStake', ({ rpc }) => queryBondedStake(rpc))

/** What a vote that ended in this block was counted against. Null where the node has pruned that state. */
export const pastCountingSelector = chainQuery(
  'pastCounting',
  ({ rpc }, height: number) => {
    const before = atHeight(rpc, height - 1)
    return nullWhen(['pruned'], Promise.all([queryGovParams(before), queryBondedStake(before)]))
  },
  ONCE,
)

// Not a signal: on a busy chain, each vote would restart the proposal's rehearsal.
export const liveTallySelector = chainQuery('chainTally', ({ rpc }, id: string) => queryLiveTally(rpc, id), {
  isUrgent: true,
})

export const chainVoteSelector = chainQuery(
  'chainVote',
  ({ rpc }, { id, voter }: { id: string; voter: string }) => queryChainVote(rpc, id, voter),
)

export const chainVotesSelector = chainQuery(
  'chainVotes',
  ({ rpc }, { id, from }: { id: string; from?: string }) => queryChainVotes(rpc, id, from),
)

export const pastVotesSelector = chainQuery(
  'pastVotes',
  ({ rpc }, id: string) => queryPastVotes(rpc, id),
  ONCE,
)

const askMark = ({ rpc }: Connection, period: OpenPeriod) => queryPeriodMark(rpc, period)
const urgentSignal = chainQuery('govSignal', askMark, SIGNAL)
const patientSignal = chainQuery('patientGovSignal', askMark, { isSignal: true })

/**
 * Makes the page follow the chain's proposals. `isPatient` leaves the poller's first calls to
 * a DAO's own signals.
 */
export function FollowGov({ isPatient = false }: { isPatient?: boolean }): null {
  const signal = isPatient ? patientSignal : urgentSignal
  const isReadable = useOptional(govSupportSelector()) === 'readable'
  useOptional(isReadable ? waitForAllSettled(OPEN_PERIODS.map((period) => signal(period))) : undefined)
  return null
}
