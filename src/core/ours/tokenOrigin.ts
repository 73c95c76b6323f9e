import { sameToken, type TokenRef } from '../cosmos/token'
import type { Ours } from './Ours'

/** The contract that a token came from, and the other tokens that stand behind it there. */
type TokenOrigin = { contract: string; tokens: TokenRef[] }

/**
 * What tells two tokens with one symbol apart, such as the shares of two pools: the contract of ours that
 * made it and what that holds, or else the contract that gave it to us and what we put in.
 */
export function tokenOrigin({ contracts, positions }: Ours, token: TokenRef): TokenOrigin | undefined {
  const others = (amounts: { token: TokenRef }[] = []) =>
    amounts.flatMap((held) => (sameToken(held.token, token) ? [] : held.token))
  const { creator, isUnvoted } = contracts.find(({ address }) => address === token.denom) ?? {}
  // Give no origin for an unvoted token: a stranger's pool may hold a token with our symbol, and would read
  // like our own pool.
  if (isUnvoted) return undefined
  const maker = contracts.find(({ address, kind }) => address === creator && kind === 'contract')
  if (maker) return { contract: maker.address, tokens: others(maker.balances) }
  // A token of our own may also have come back from a trade, which says nothing of what it is.
  if (creator !== undefined) return undefined
  const has = (amounts: { token: TokenRef }[] = []) => amounts.some((held) => sameToken(held.token, token))
  const source = positions.find(({ cameBack, putIn }) => has(cameBack) && !has(putIn))
  return source && { contract: source.contract, tokens: others(source.putIn) }
}
