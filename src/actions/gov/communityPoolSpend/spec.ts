import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { wire } from '../../../core/read/wire'
import { chainExamples } from '../../chainExamples'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import type { SenderOptions } from '../../../actionBase/types'

export const PROTOCOL_POOL_SPEND = '/cosmos.protocolpool.v1.MsgCommunityPoolSpend'

const fields = {
  recipient: wire.text(),
  coins: wire.coins(),
  type: wire.oneOf('/cosmos.distribution.v1beta1.MsgCommunityPoolSpend', PROTOCOL_POOL_SPEND),
}

export type CommunityPoolSpendData = ChainData<typeof fields>

export function communityPoolSpendSpec(options: SenderOptions) {
  const { signer, otherAccount, coin } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'communityPoolSpend',
    fields,
    protobuf: ({ type, signer, recipient, coins }) => ({
      [TYPE]: type,
      authority: signer,
      recipient,
      amount: coins,
    }),
    facts: ({ recipient }) => [{ kind: 'recipient', address: recipient }],
    examples: [{ signer, recipient: otherAccount, coins: [coin] }],
  })
}
