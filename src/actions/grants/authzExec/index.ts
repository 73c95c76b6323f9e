import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineChainAction } from '../../defineChainAction'
import type { ActionMaker } from '../../types'
import { type AuthzExecData, authzExecSpec } from './spec'

const AuthzExecComponent = lazy(() => import('./Component'))

export const makeAuthzExecAction: ActionMaker<AuthzExecData> = (options) =>
  defineChainAction(options, {
    ...authzExecSpec(options),
    Icon: emoji('🎭'),
    Component: AuthzExecComponent,
    module: 'authz',
  })
