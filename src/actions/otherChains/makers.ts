import { lazy } from 'react'
import { emoji } from '../../ui/icons'
import { actionMaker } from '../actionMaker'
import { useRelayerFees } from './ibcTransfer/relayerFees'
import { ibcTransferSpec } from './ibcTransfer/spec'
import { useDefaultTimeout } from './ibcTransfer/timeout'
import { polytoneExecuteSpec } from './polytoneExecute/spec'
import { registerIcaSpec } from './registerIca/spec'

export { makeIcaExecuteAction } from './icaExecute'

export const makeIbcTransferAction = actionMaker(ibcTransferSpec, {
  Icon: emoji('🛰️'),
  Component: lazy(() => import('./ibcTransfer/Component')),
  category: 'treasury',
  module: 'transfer',
  useDefaults: (options) => ({ timeout: useDefaultTimeout(options), ...useRelayerFees(options) }),
})

export const makePolytoneExecuteAction = actionMaker(polytoneExecuteSpec, {
  Icon: emoji('🛰️'),
  category: 'otherChains',
  Component: lazy(() => import('./polytoneExecute/Component')),
  hidden: ({ codeIds }) => codeIds?.['polytone-note'] === undefined,
})

export const makeRegisterIcaAction = actionMaker(registerIcaSpec, {
  Icon: emoji('🌐'),
  Component: lazy(() => import('./registerIca/Component')),
  category: 'otherChains',
  module: 'interchainAccounts',
})
