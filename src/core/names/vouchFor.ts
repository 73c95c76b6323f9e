import type { ChainConfig } from '../chain/config'
import type { Token } from '../cosmos/token'
import { skeleton } from './skeleton'

/**
 * The token as verified where its denom is among `vouched`: the DAO's own tokens, and those
 * that the reader accepts. One whose symbol passes for that of a token in the chain's
 * settings stays unverified, whoever vouches for it.
 */
export function vouchFor(
  token: Token,
  vouched: readonly string[],
  { assets }: Pick<ChainConfig, 'assets'>,
): Token {
  if (token.verified || !vouched.includes(token.denom)) return token
  return posesAsListed(token, { assets }) ? token : { ...token, verified: true }
}

export function posesAsListed(token: Token, { assets }: Pick<ChainConfig, 'assets'>): boolean {
  const look = skeleton(token.symbol ?? '')
  return assets.some(({ denom, symbol }) => denom !== token.denom && skeleton(symbol) === look)
}
