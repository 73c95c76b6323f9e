import { lazy } from 'react'
import { useRecoilValue } from 'recoil'
import { hasModuleSelector } from '../../state/chainModules'
import { emoji, HerbEmoji, MoneyEmoji } from '../../ui/icons'
import { actionMaker } from '../actionMaker'
import { useIsThisChain } from '../lookups/useLocal'
import { ActionOptionsContextType } from '../../actionBase/types'
import { BurnComponent } from './burn/Component'
import { burnSpec } from './burn/spec'
import { burnCw20Spec } from './burnCw20/spec'
import { cw20AllowanceSpec } from './cw20Allowance/spec'
import { type FundCommunityPoolData, fundCommunityPoolSpec, PROTOCOL_POOL } from './fundCommunityPool/spec'
import { MintComponent } from './mint/Component'
import { mintSpec } from './mint/spec'
import { SpendComponent } from './spend/Component'
import { spendSpec } from './spend/spec'

export { makeIssuerMintAction } from './issuerMint'
export { makeTrackCw20Action, makeTrackCw721Action } from './trackTokens'

export const makeBurnAction = actionMaker(burnSpec, {
  Icon: emoji('🔥'),
  Component: BurnComponent,
  category: 'treasury',
  // Hidden for wallets, since only contracts can send this message.
  hidden: ({ context }) => context.type === ActionOptionsContextType.Wallet,
  useDefaults: () => ({ coins: [{ denom: '', amount: '' }] }),
})

export const makeBurnCw20Action = actionMaker(burnCw20Spec, {
  Icon: emoji('🔥'),
  category: 'treasury',
  Component: lazy(() => import('./burnCw20/Component')),
})

export const makeCw20AllowanceAction = actionMaker(cw20AllowanceSpec, {
  Icon: emoji('🎟️'),
  category: 'treasury',
  Component: lazy(() => import('./cw20Allowance/Component')),
})

export const makeMintAction = actionMaker(mintSpec, {
  Icon: HerbEmoji,
  category: 'treasury',
  Component: MintComponent,
  useDefaults: ({ address }) => ({ to: address }),
})

export const makeSpendAction = actionMaker(spendSpec, {
  Icon: MoneyEmoji,
  category: 'treasury',
  Component: SpendComponent,
})

export const makeFundCommunityPoolAction = actionMaker(fundCommunityPoolSpec, {
  Icon: emoji('⛲'),
  Component: lazy(() => import('./fundCommunityPool/Component')),
  category: 'treasury',
  module: 'distribution',
  useDefaults(): Partial<FundCommunityPoolData> {
    const coins = [{ denom: '', amount: '' }]
    const hasProtocolPool = useRecoilValue(hasModuleSelector('protocolPool'))
    return useIsThisChain() && hasProtocolPool
      ? { coins, spelling: 'stargate', type: PROTOCOL_POOL }
      : { coins }
  },
})
