import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import { chainExamples } from '../../chainExamples'
import { wire } from '../../../core/read/wire'
import type { SenderOptions } from '../../../actionBase/types'

/** A chain that keeps its pool in this module refuses the distribution module's message, in any spelling. */
export const PROTOCOL_POOL = '/cosmos.protocolpool.v1.MsgFundCommunityPool'

const fields = {
  coins: wire.coins(),
  type: wire.oneOf('/cosmos.distribution.v1beta1.MsgFundCommunityPool', PROTOCOL_POOL),
}

export type FundCommunityPoolData = ChainData<typeof fields>

export function fundCommunityPoolSpec(options: SenderOptions) {
  const { coin } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'fundCommunityPool',
    fields,
    native: ({ coins }) => ({ distribution: { fund_community_pool: { amount: coins } } }),
    protobuf: ({ type, signer, coins }) => ({
      [TYPE]: type,
      amount: coins,
      depositor: signer,
    }),
    examples: [{ coins: [coin] }],
  })
}
