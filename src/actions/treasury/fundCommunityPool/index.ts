import { lazy } from 'react'
import { useRecoilValue } from 'recoil'
import { emoji } from '../../../ui/icons'
import { defineChainAction } from '../../defineChainAction'
import { hasModuleSelector } from '../../../state/chainModules'
import { useIsRemote } from '../../lookups/useLocal'
import type { ActionMaker } from '../../types'
import { PROTOCOL_POOL, type FundCommunityPoolData, fundCommunityPoolSpec } from './spec'

const FundCommunityPoolComponent = lazy(() => import('./Component'))

function useDefaults(): Partial<FundCommunityPoolData> {
  const coins = [{ denom: '', amount: '' }]
  const hasProtocolPool = useRecoilValue(hasModuleSelector('protocolPool'))
  return !useIsRemote() && hasProtocolPool ? { coins, spelling: 'stargate', type: PROTOCOL_POOL } : { coins }
}

export const makeFundCommunityPoolAction: ActionMaker<FundCommunityPoolData> = (options) =>
  defineChainAction(options, {
    ...fundCommunityPoolSpec(options),
    Icon: emoji('⛲'),
    Component: FundCommunityPoolComponent,
    category: 'treasury',
    module: 'distribution',
    useDefaults,
  })
