import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineChainAction } from '../../defineChainAction'
import type { ActionMaker } from '../../types'
import { factoryOn } from '../factory'
import { type MintDenomData, mintDenomSpec } from './spec'

const MintDenomComponent = lazy(() => import('./Component'))

export const makeMintDenomAction: ActionMaker<MintDenomData> = (options) =>
  defineChainAction(options, {
    ...mintDenomSpec(options),
    Icon: emoji('🖨️'),
    Component: MintDenomComponent,
    module: 'tokenFactory',
    useDefaults: () => factoryOn(options),
  })
