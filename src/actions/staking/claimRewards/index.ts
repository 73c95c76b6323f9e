import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineChainAction } from '../../defineChainAction'
import type { ActionMaker } from '../../types'
import { type ClaimRewardsData, claimRewardsSpec } from './spec'

const ClaimRewardsComponent = lazy(() => import('./Component'))

export const makeClaimRewardsAction: ActionMaker<ClaimRewardsData> = (options) =>
  defineChainAction(options, {
    ...claimRewardsSpec(options),
    Icon: emoji('🌾'),
    Component: ClaimRewardsComponent,
    category: 'treasury',
    module: 'distribution',
  })
