import { TYPE } from '../../../cosmos/protobuf/OpenedAny'
import { emoji } from '../../../ui/icons'
import { type ChainData, defineChainAction } from '../../modules/defineChainAction'
import { chainExamples } from '../../modules/examples'
import { wire } from '../../shape/wire'
import type { ActionMaker } from '../../types'
import { FundCommunityPoolComponent } from './Component'

const fields = { coins: wire.coins() }

export type FundCommunityPoolData = ChainData<typeof fields>

export const makeFundCommunityPoolAction: ActionMaker<FundCommunityPoolData> = (options) => {
  const { coin } = chainExamples(options)
  return defineChainAction(options, {
    key: 'fundCommunityPool',
    Icon: emoji('⛲'),
    Component: FundCommunityPoolComponent,
    fields,
    category: 'treasury',
    module: 'distribution',
    useDefaults: () => ({ coins: [{ denom: '', amount: '' }] }),
    native: ({ coins }) => ({ distribution: { fund_community_pool: { amount: coins } } }),
    protobuf: ({ signer, coins }) => ({
      [TYPE]: '/cosmos.distribution.v1beta1.MsgFundCommunityPool',
      amount: coins,
      depositor: signer,
    }),
    examples: [{ coins: [coin] }],
  })
}
