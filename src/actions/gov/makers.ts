import { lazy } from 'react'
import { govAccount } from '../../core/gov/ChainProposal'
import { emoji } from '../../ui/icons'
import { actionMaker } from '../actionMaker'
import { useIsRemote, useStakingDefaults } from '../lookups/useLocal'
import { govDepositSpec } from './govDeposit/spec'
import { govLegacyProposalSpec } from './govLegacyProposal/spec'
import { govProposalSpec } from './govProposal/spec'
import { govVoteSpec } from './govVote/spec'

export const makeGovDepositAction = actionMaker(govDepositSpec, {
  Icon: emoji('🪙'),
  Component: lazy(() => import('./govDeposit/Component')),
  module: 'legacyGov',
  useDefaults: () => ({ coins: [{ ...useStakingDefaults(), amount: '' }] }),
})

export const makeGovLegacyProposalAction = actionMaker(govLegacyProposalSpec, {
  Icon: emoji('📃'),
  Component: lazy(() => import('./govLegacyProposal/Component')),
  module: 'legacyGov',
})

export const makeGovVoteAction = actionMaker(govVoteSpec, {
  Icon: emoji('🗳️'),
  Component: lazy(() => import('./govVote/Component')),
  module: 'legacyGov',
})

export const makeGovProposalAction = actionMaker(govProposalSpec, {
  Icon: emoji('📜'),
  Component: lazy(() => import('./govProposal/Component')),
  module: 'gov',
  useDefaults: ({ bech32Prefix }) => ({ authority: useIsRemote() ? '' : govAccount(bech32Prefix) }),
})
