import { normalizeAddress } from '../../cosmos/address'
import type { Token } from '../../cosmos/token'

/** What an amount counts: whole tokens, or the smallest unit of one. */
export type Units = 'whole' | 'base'

/** Every token that has `name` as its symbol, denom or address. */
export function tokensNamed(name: string, tokens: Token[]): Token[] {
  return tokens.filter((token) => hasSymbol(token, name) || hasDenom(token, name))
}

/**
 * What naming a token this way says of its amount: `5 ATOM` is whole tokens and `5 uatom` base units. An
 * address or a path such as `ibc/27…` says nothing, since people use one both ways.
 */
export function unitsOfName(name: string, token: Token): Units | undefined {
  if (token.decimals === 0) return 'base'
  if (!hasDenom(token, name) || (name === token.symbol && name !== token.denom)) return 'whole'
  return token.type === 'native' && !token.denom.includes('/') && !hasSymbol(token, name) ? 'base' : undefined
}

function hasSymbol({ symbol }: Token, name: string): boolean {
  return symbol?.trim().toLowerCase() === name.toLowerCase()
}

function hasDenom({ denom }: Token, name: string): boolean {
  return denom === name || denom === normalizeAddress(name)
}
