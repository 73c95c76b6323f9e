import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import { chainExamples } from '../../chainExamples'
import { wire } from '../../../core/read/wire'
import type { SenderOptions } from '../../../actionBase/types'

const fields = { address: wire.text() }

export type SetWithdrawAddressData = ChainData<typeof fields>

export function setWithdrawAddressSpec(options: SenderOptions) {
  const { account } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'setWithdrawAddress',
    fields,
    native: ({ address }) => ({ distribution: { set_withdraw_address: { address } } }),
    protobuf: ({ signer, address }) => ({
      [TYPE]: '/cosmos.distribution.v1beta1.MsgSetWithdrawAddress',
      delegatorAddress: signer,
      withdrawAddress: address,
    }),
    examples: [{ address: account }],
  })
}
