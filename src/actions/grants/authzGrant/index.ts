import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineChainAction } from '../../defineChainAction'
import type { ActionMaker } from '../../types'
import { type AuthzGrantData, authzGrantSpec } from './spec'

const AuthzGrantComponent = lazy(() => import('./Component'))

export const makeAuthzGrantAction: ActionMaker<AuthzGrantData> = (options) =>
  defineChainAction(options, {
    ...authzGrantSpec(options),
    Icon: emoji('🔑'),
    Component: AuthzGrantComponent,
    module: 'authz',
  })
