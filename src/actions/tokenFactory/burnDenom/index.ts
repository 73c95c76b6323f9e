import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineChainAction } from '../../defineChainAction'
import type { ActionMaker } from '../../types'
import { factoryOn } from '../factory'
import { type BurnDenomData, burnDenomSpec } from './spec'

const BurnDenomComponent = lazy(() => import('./Component'))

export const makeBurnDenomAction: ActionMaker<BurnDenomData> = (options) =>
  defineChainAction(options, {
    ...burnDenomSpec(options),
    Icon: emoji('🧯'),
    Component: BurnDenomComponent,
    module: 'tokenFactory',
    useDefaults: () => factoryOn(options),
  })
