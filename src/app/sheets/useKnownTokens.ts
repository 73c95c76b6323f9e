import { useMemo } from 'react'
import { useRecoilValue } from 'recoil'
import { treasurySelector } from '../../state/daos/daoSelectors'
import { configuredToken } from '../../core/chain/tokens'
import { isAddress } from '../../core/cosmos/address'
import type { Token } from '../../core/cosmos/token'
import { useChain } from '../../state/connection'
import { useDao } from '../dao/useDao'
import { tokenKey } from './payment'

/** The tokens that a table may name: the treasury's and the deployment's. It suspends until both are known. */
export function useKnownTokens(): Token[] {
  const chain = useChain()
  const holdings = useRecoilValue(treasurySelector(useDao()))
  return useMemo(() => {
    const configured = chain.assets.flatMap(
      ({ denom }) => configuredToken(chain, { type: isAddress(denom) ? 'cw20' : 'native', denom }) ?? [],
    )
    const all = [...holdings.map(({ token }) => token), ...configured]
    return [...new Map(all.map((token) => [tokenKey(token), token])).values()]
  }, [chain, holdings])
}
