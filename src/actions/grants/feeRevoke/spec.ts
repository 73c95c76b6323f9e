import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import { chainExamples } from '../../chainExamples'
import { wire } from '../../../core/read/wire'
import type { SenderOptions } from '../../../actionBase/types'

const fields = { grantee: wire.text() }

export type FeeRevokeData = ChainData<typeof fields>

export function feeRevokeSpec(options: SenderOptions) {
  const { signer, account } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'feeRevoke',
    fields,
    protobuf: ({ signer, grantee }) => ({
      [TYPE]: '/cosmos.feegrant.v1beta1.MsgRevokeAllowance',
      granter: signer,
      grantee,
    }),
    examples: [{ signer, grantee: account }],
  })
}
