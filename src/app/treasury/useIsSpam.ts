import { configuredToken } from '../../core/chain/tokens'
import type { TokenRef } from '../../core/cosmos/token'
import { usedAssets } from '../../core/ledger/claims'
import type { Treasury } from '../../core/treasury/queryTreasury'
import { stakingDenomSelector } from '../../state/chainModules'
import { useChain } from '../../state/connection'
import { useNaming } from '../../state/names/NamingContext'
import { useOptional } from '../../state/useOptional'

/** Up to this many unknown tokens are listed with the rest, since so few do no harm. */
const MOST_UNFOLDED = 5

/**
 * Makes a test for tokens that anyone may have sent the DAO. A token that it has paid with by
 * proposal is never spam.
 */
export function useIsSpam({ balances, history }: Treasury): (token: TokenRef) => boolean {
  const chain = useChain()
  const used = usedAssets(history?.entries ?? [])
  const known = new Set([...useNaming().vouched, useOptional(stakingDenomSelector()), ...used])
  const isUnknown = (token: TokenRef) => !known.has(token.denom) && !configuredToken(chain, token)
  const isFlooded = balances.filter(({ token }) => isUnknown(token)).length > MOST_UNFOLDED
  return (token) => isFlooded && isUnknown(token)
}
