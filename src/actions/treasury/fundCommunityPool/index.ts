import { lazy } from 'react'
import { useRecoilValue } from 'recoil'
import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { emoji } from '../../../ui/icons'
import { type ChainData, defineChainAction } from '../../defineChainAction'
import { chainExamples } from '../../chainExamples'
import { hasModuleSelector } from '../../../state/chainModules'
import { useIsRemote } from '../../lookups/useLocal'
import { wire } from '../../../core/read/wire'
import type { ActionMaker } from '../../types'

const FundCommunityPoolComponent = lazy(() => import('./Component'))

/** A chain that keeps its pool in this module refuses the distribution module's message, in any spelling. */
const PROTOCOL_POOL = '/cosmos.protocolpool.v1.MsgFundCommunityPool'

const fields = {
  coins: wire.coins(),
  type: wire.oneOf('/cosmos.distribution.v1beta1.MsgFundCommunityPool', PROTOCOL_POOL),
}

export type FundCommunityPoolData = ChainData<typeof fields>

function useDefaults(): Partial<FundCommunityPoolData> {
  const coins = [{ denom: '', amount: '' }]
  const hasProtocolPool = useRecoilValue(hasModuleSelector('protocolPool'))
  return !useIsRemote() && hasProtocolPool ? { coins, spelling: 'stargate', type: PROTOCOL_POOL } : { coins }
}

export const makeFundCommunityPoolAction: ActionMaker<FundCommunityPoolData> = (options) => {
  const { coin } = chainExamples(options)
  return defineChainAction(options, {
    key: 'fundCommunityPool',
    Icon: emoji('⛲'),
    Component: FundCommunityPoolComponent,
    fields,
    category: 'treasury',
    module: 'distribution',
    useDefaults,
    native: ({ coins }) => ({ distribution: { fund_community_pool: { amount: coins } } }),
    protobuf: ({ type, signer, coins }) => ({
      [TYPE]: type,
      amount: coins,
      depositor: signer,
    }),
    examples: [{ coins: [coin] }],
  })
}
