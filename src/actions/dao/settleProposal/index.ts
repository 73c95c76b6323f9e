import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { exampleContract } from '../../examples'
import { type OtherProposal, otherProposalsSelector, useOtherProposal } from '../proposals'
import { useIsContract } from '../../lookups/useIsContract'
import { useSearch } from '../../lookups/useLookup'
import { withLive } from '../../lookups/withLive'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'

const fields = {
  /** Only for finding the proposal: the message does not name it. */
  dao: wire.optional(wire.text()),
  module: wire.text(),
  id: wire.integer(),
}

export type SettleProposalData = DataOf<typeof fields>

const VETOABLE = ['dao-proposal-single', 'dao-proposal-multiple']
const EARLIER = ['cw-govmod-single', 'cw-proposal-single', 'cwd-proposal-single', 'cwd-proposal-multiple']
const EXECUTABLE = [
  ...VETOABLE,
  ...EARLIER,
  'cwd-subdao-proposal-single',
  'cw3-fixed-multisig',
  'cw3-flex-multisig',
]

const View = lazy(() => import('./Component'))

function makeSettleAction(
  options: ActionOptions,
  verb: 'veto' | 'execute',
  contracts: string[],
  canAct: (proposal: OtherProposal) => boolean,
) {
  const useChoices = ({ dao }: SettleProposalData) =>
    useSearch(otherProposalsSelector, dao)
      ?.filter(canAct)
      .map(({ daoName, module, id, title }) => ({ label: [daoName, `#${id}`, title], data: { module, id } }))

  return defineAction(options, {
    key: `${verb}Proposal`,
    Icon: emoji(verb === 'veto' ? '🚫' : '✅'),
    category: 'governance',
    Component: withLive<SettleProposalData, OtherProposal>(View, { useChoices, useLive: useOtherProposal }),
    fields,
    message: ({ module, id }) => wasmExecute(module, { [verb]: { proposal_id: id } }),
    useConfirmed: (data) => useIsContract(data?.module, ...contracts),
    examples: [{ module: exampleContract(options, 'dao-proposal-single'), id: '12' }],
  })
}

export function makeVetoProposalAction(options: ActionOptions) {
  const canVeto = ({ status, vetoer }: OtherProposal) =>
    vetoer === options.address && (status === 'open' || status === 'veto_timelock')
  return makeSettleAction(options, 'veto', VETOABLE, canVeto)
}

export function makeExecuteProposalAction(options: ActionOptions) {
  const canExecute = ({ status, vetoer }: OtherProposal) =>
    status === 'passed' || (status === 'veto_timelock' && vetoer === options.address)
  return makeSettleAction(options, 'execute', EXECUTABLE, canExecute)
}
