import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineChainAction } from '../../defineChainAction'
import type { ActionMaker } from '../../types'
import { type GovLegacyProposalData, govLegacyProposalSpec } from './spec'

const GovLegacyProposalComponent = lazy(() => import('./Component'))

export const makeGovLegacyProposalAction: ActionMaker<GovLegacyProposalData> = (options) =>
  defineChainAction(options, {
    ...govLegacyProposalSpec(options),
    Icon: emoji('📃'),
    Component: GovLegacyProposalComponent,
    module: 'legacyGov',
  })
