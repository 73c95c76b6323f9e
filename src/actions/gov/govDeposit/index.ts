import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineChainAction } from '../../defineChainAction'
import { useStakingDefaults } from '../../lookups/useLocal'
import type { ActionMaker } from '../../types'
import { type GovDepositData, govDepositSpec } from './spec'

const GovDepositComponent = lazy(() => import('./Component'))

export const makeGovDepositAction: ActionMaker<GovDepositData> = (options) =>
  defineChainAction(options, {
    ...govDepositSpec(options),
    Icon: emoji('🪙'),
    Component: GovDepositComponent,
    module: 'legacyGov',
    useDefaults: () => ({ coins: [{ ...useStakingDefaults(), amount: '' }] }),
  })
