import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import { chainExamples } from '../../chainExamples'
import { wire } from '../../../core/read/wire'
import type { SenderOptions } from '../../../actionBase/types'

const fields = {
  proposalId: wire.amount(),
  coins: wire.coins(),
  type: wire.oneOf('/cosmos.gov.v1beta1.MsgDeposit', '/cosmos.gov.v1.MsgDeposit'),
}

export type GovDepositData = ChainData<typeof fields>

export function govDepositSpec(options: SenderOptions) {
  const { signer, coin } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'govDeposit',
    fields,
    protobuf: ({ type, signer, proposalId, coins }) => ({
      [TYPE]: type,
      proposalId,
      depositor: signer,
      amount: coins,
    }),
    examples: [{ signer, proposalId: '42', coins: [coin] }],
  })
}
