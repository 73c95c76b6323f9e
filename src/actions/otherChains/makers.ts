import { lazy } from 'react'
import { interchainAccountSelector } from '../../state/chainModules'
import { emoji } from '../../ui/icons'
import { actionMaker } from '../actionMaker'
import { useLocal } from '../lookups/useLocal'
import { useRelayerFees } from './ibcTransfer/relayerFees'
import { ibcTransferSpec } from './ibcTransfer/spec'
import { useDefaultTimeout } from './ibcTransfer/timeout'
import { icaExecuteSpec } from './icaExecute/spec'
import { polytoneExecuteSpec } from './polytoneExecute/spec'
import { registerIcaSpec } from './registerIca/spec'
import {
  useHasPolytone,
  useInterchainChoices,
  usePolytoneChoices,
  useSendersAccounts,
} from './remoteAccounts'

export const makeIcaExecuteAction = actionMaker(icaExecuteSpec, {
  Icon: emoji('📡'),
  Component: lazy(() => import('./icaExecute/Component')),
  category: 'otherChains',
  module: 'interchainAccounts',
  useChoices: useInterchainChoices,
  useLive: ({ signer: owner, connection }) =>
    useLocal(owner !== '' && connection !== '' && interchainAccountSelector({ owner, connection })),
})

export const makeIbcTransferAction = actionMaker(ibcTransferSpec, {
  Icon: emoji('🛰️'),
  Component: lazy(() => import('./ibcTransfer/Component')),
  category: 'treasury',
  module: 'transfer',
  useLive: () => useSendersAccounts(),
  useDefaults: (options) => ({ timeout: useDefaultTimeout(options), ...useRelayerFees(options) }),
})

export const makePolytoneExecuteAction = actionMaker(polytoneExecuteSpec, {
  Icon: emoji('🛰️'),
  category: 'otherChains',
  Component: lazy(() => import('./polytoneExecute/Component')),
  useOffered: useHasPolytone,
  useChoices: usePolytoneChoices,
})

export const makeRegisterIcaAction = actionMaker(registerIcaSpec, {
  Icon: emoji('🌐'),
  Component: lazy(() => import('./registerIca/Component')),
  category: 'otherChains',
  module: 'interchainAccounts',
})
