import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { wire } from '../../../core/read/wire'
import { chainExamples } from '../../chainExamples'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import type { SenderOptions } from '../../../actionBase/types'

// The message keeps its author's white space, which the chain passes on to the contract.
const fields = { contract: wire.text(), message: wire.text('{}') }

export type SudoContractData = ChainData<typeof fields>

export function sudoContractSpec(options: SenderOptions) {
  const { signer, contract } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'sudoContract',
    fields,
    protobuf: ({ signer, contract, message }) => ({
      [TYPE]: '/cosmwasm.wasm.v1.MsgSudoContract',
      authority: signer,
      contract,
      msg: message,
    }),
    examples: [{ signer, contract, message: '{"set_fee": {"bps": 30}}' }],
  })
}
