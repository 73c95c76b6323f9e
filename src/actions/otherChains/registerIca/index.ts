import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineChainAction } from '../../defineChainAction'
import type { ActionMaker } from '../../types'
import { type RegisterIcaData, registerIcaSpec } from './spec'

const RegisterIcaComponent = lazy(() => import('./Component'))

export const makeRegisterIcaAction: ActionMaker<RegisterIcaData> = (options) =>
  defineChainAction(options, {
    ...registerIcaSpec(options),
    Icon: emoji('🌐'),
    Component: RegisterIcaComponent,
    category: 'otherChains',
    module: 'interchainAccounts',
  })
