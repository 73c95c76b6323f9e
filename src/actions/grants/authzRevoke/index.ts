import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineChainAction } from '../../defineChainAction'
import type { ActionMaker } from '../../types'
import { type AuthzRevokeData, authzRevokeSpec } from './spec'

const AuthzRevokeComponent = lazy(() => import('./Component'))

export const makeAuthzRevokeAction: ActionMaker<AuthzRevokeData> = (options) =>
  defineChainAction(options, {
    ...authzRevokeSpec(options),
    Icon: emoji('🚫'),
    Component: AuthzRevokeComponent,
    module: 'authz',
  })
