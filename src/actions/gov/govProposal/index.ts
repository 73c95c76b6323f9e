import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineChainAction } from '../../defineChainAction'
import { useIsRemote } from '../../lookups/useLocal'
import type { ActionMaker } from '../../types'
import { type GovProposalData, govAccount, govProposalSpec } from './spec'

const GovProposalComponent = lazy(() => import('./Component'))

export const makeGovProposalAction: ActionMaker<GovProposalData> = (options) => {
  const authority = govAccount(options.bech32Prefix)
  return defineChainAction(options, {
    ...govProposalSpec(options),
    Icon: emoji('📜'),
    Component: GovProposalComponent,
    module: 'gov',
    useDefaults: () => ({ authority: useIsRemote() ? '' : authority }),
  })
}
