import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import { chainExamples } from '../../chainExamples'
import { wire } from '../../../core/read/wire'
import type { SenderOptions } from '../../../actionBase/types'

const fields = {
  connection: wire.text(),
  version: wire.text(),
  ordering: wire.oneOf('ORDER_NONE_UNSPECIFIED', 'ORDER_UNORDERED', 'ORDER_ORDERED'),
}

export type RegisterIcaData = ChainData<typeof fields>

export function registerIcaSpec(options: SenderOptions) {
  const { signer } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'registerIca',
    fields,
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
