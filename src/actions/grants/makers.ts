import { lazy } from 'react'
import { emoji } from '../../ui/icons'
import { actionMaker } from '../actionMaker'
import { authzExecSpec } from './authzExec/spec'
import { authzGrantSpec } from './authzGrant/spec'
import { authzRevokeSpec } from './authzRevoke/spec'
import { feeGrantSpec } from './feeGrant/spec'
import { feeRevokeSpec } from './feeRevoke/spec'

export const makeAuthzExecAction = actionMaker(authzExecSpec, {
  Icon: emoji('🎭'),
  Component: lazy(() => import('./authzExec/Component')),
  module: 'authz',
})

export const makeAuthzGrantAction = actionMaker(authzGrantSpec, {
  Icon: emoji('🔑'),
  Component: lazy(() => import('./authzGrant/Component')),
  module: 'authz',
})

export const makeAuthzRevokeAction = actionMaker(authzRevokeSpec, {
  Icon: emoji('🚫'),
  Component: lazy(() => import('./authzRevoke/Component')),
  module: 'authz',
})

export const makeFeeGrantAction = actionMaker(feeGrantSpec, {
  Icon: emoji('⛽'),
  Component: lazy(() => import('./feeGrant/Component')),
  module: 'feegrant',
})

export const makeFeeRevokeAction = actionMaker(feeRevokeSpec, {
  Icon: emoji('🛑'),
  Component: lazy(() => import('./feeRevoke/Component')),
  module: 'feegrant',
})
