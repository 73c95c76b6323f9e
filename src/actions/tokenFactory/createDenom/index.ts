import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineChainAction } from '../../defineChainAction'
import type { ActionMaker } from '../../types'
import { factoryOn } from '../factory'
import { type CreateDenomData, createDenomSpec } from './spec'

const CreateDenomComponent = lazy(() => import('./Component'))

export const makeCreateDenomAction: ActionMaker<CreateDenomData> = (options) =>
  defineChainAction(options, {
    ...createDenomSpec(options),
    Icon: emoji('🏭'),
    Component: CreateDenomComponent,
    module: 'tokenFactory',
    useDefaults: () => factoryOn(options),
  })
