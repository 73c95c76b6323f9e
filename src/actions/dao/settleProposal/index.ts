import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { type OtherProposal, otherProposalsSelector, useOtherProposal } from '../proposals'
import { useSearch } from '../../lookups/useLookup'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../types'
import { executeProposalSpec, type SettleProposalData, vetoProposalSpec } from './spec'

const View = lazy(() => import('./Component'))

function makeSettleAction(
  options: ActionOptions,
  verb: 'veto' | 'execute',
  canAct: (proposal: OtherProposal) => boolean,
) {
  const useChoices = ({ dao }: SettleProposalData) =>
    useSearch(otherProposalsSelector, dao)
      ?.filter(canAct)
      .map(({ daoName, module, id, title }) => ({ label: [daoName, `#${id}`, title], data: { module, id } }))

  return defineAction(options, {
    ...(verb === 'veto' ? vetoProposalSpec : executeProposalSpec)(options),
    Icon: emoji(verb === 'veto' ? '🚫' : '✅'),
    category: 'governance',
    Component: withLive<SettleProposalData, OtherProposal>(View, { useChoices, useLive: useOtherProposal }),
  })
}

export function makeVetoProposalAction(options: ActionOptions) {
  const canVeto = ({ status, vetoer }: OtherProposal) =>
    vetoer === options.address && (status === 'open' || status === 'veto_timelock')
  return makeSettleAction(options, 'veto', canVeto)
}

export function makeExecuteProposalAction(options: ActionOptions) {
  const canExecute = ({ status, vetoer }: OtherProposal) =>
    status === 'passed' || (status === 'veto_timelock' && vetoer === options.address)
  return makeSettleAction(options, 'execute', canExecute)
}
