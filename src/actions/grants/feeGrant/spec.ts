import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import { chainExamples } from '../../chainExamples'
import { proto } from '../../../core/read/protoFields'
import { wire } from '../../../core/read/wire'
import type { SenderOptions } from '../../../actionBase/types'

const fields = {
  grantee: wire.text(),
  allowance: proto.any({
    [TYPE]: '/cosmos.feegrant.v1beta1.BasicAllowance',
    spendLimit: [],
    expiration: null,
  }),
}

export type FeeGrantData = ChainData<typeof fields>

export function feeGrantSpec(options: SenderOptions) {
  const { signer, account, coin, farFuture } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'feeGrant',
    fields,
    protobuf: ({ signer, grantee, allowance }) => ({
      [TYPE]: '/cosmos.feegrant.v1beta1.MsgGrantAllowance',
      granter: signer,
      grantee,
      allowance,
    }),
    examples: [
      {
        signer,
        grantee: account,
        allowance: { ...fields.allowance.initial, spendLimit: [coin], expiration: farFuture },
      },
    ],
  })
}
