import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { EMPTY_MODULE, uploadFields, uploadTemplate } from '../../contracts/uploadCode/spec'
import { wire } from '../../../core/read/wire'
import { chainExamples } from '../../chainExamples'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import type { SenderOptions } from '../../../actionBase/types'

const fields = { ...uploadFields, contract: wire.text(), message: wire.text('{}') }

export type StoreAndMigrateData = ChainData<typeof fields>

export function storeAndMigrateSpec(options: SenderOptions) {
  const { signer, contract } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'storeAndMigrate',
    fields,
    protobuf: (slots) => ({
      [TYPE]: '/cosmwasm.wasm.v1.MsgStoreAndMigrateContract',
      authority: slots.signer,
      ...uploadTemplate(slots),
      contract: slots.contract,
      msg: slots.message,
    }),
    examples: [{ signer, code: EMPTY_MODULE, contract, message: '{"from_compatible":{}}' }],
  })
}
