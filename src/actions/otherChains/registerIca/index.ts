import { lazy } from 'react'
import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { emoji } from '../../../ui/icons'
import { type ChainData, defineChainAction } from '../../defineChainAction'
import { chainExamples } from '../../chainExamples'
import { wire } from '../../../core/read/wire'
import type { ActionMaker } from '../../types'

const RegisterIcaComponent = lazy(() => import('./Component'))

const fields = {
  connection: wire.text(),
  version: wire.text(),
  ordering: wire.oneOf('ORDER_NONE_UNSPECIFIED', 'ORDER_UNORDERED', 'ORDER_ORDERED'),
}

export type RegisterIcaData = ChainData<typeof fields>

export const makeRegisterIcaAction: ActionMaker<RegisterIcaData> = (options) => {
  const { signer } = chainExamples(options)
  return defineChainAction(options, {
    key: 'registerIca',
    Icon: emoji('🌐'),
    Component: RegisterIcaComponent,
    fields,
    category: 'otherChains',
    module: 'interchainAccounts',
    protobuf: ({ signer, connection, version, ordering }) => ({
      [TYPE]: '/ibc.applications.interchain_accounts.controller.v1.MsgRegisterInterchainAccount',
      owner: signer,
      connectionId: connection,
      version,
      ordering,
    }),
    examples: [{ signer, connection: 'connection-0', ordering: 'ORDER_UNORDERED' }],
  })
}
