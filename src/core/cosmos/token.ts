/** A native denom, or the address of a cw20 contract. */
export type TokenRef = { type: 'native' | 'cw20'; denom: string }

export type Token = TokenRef & {
  /** Null when nothing describes the token. `decimals` is then 0, so amounts stay in base units. */
  symbol: string | null
  decimals: number
  /** Only the deployment's config vouches for a token: anyone can give theirs any symbol on chain. */
  verified: boolean
  /**
   * True if the DAO whose page is open controls the token's contract. A review does not trust it for that.
   */
  isOurs?: boolean
}

export type Holding = {
  token: Token
  amount: string
  /** What the token is to its holder, which a picker says in place of "unverified". */
  note?: string
}

export function undescribedToken({ type, denom }: TokenRef): Token {
  return { type, denom, symbol: null, decimals: 0, verified: false }
}

export function sameToken(a: TokenRef, b: TokenRef): boolean {
  return a.type === b.type && a.denom === b.denom
}

export function tokenKey({ type, denom }: TokenRef): string {
  return `${type}:${denom}`
}

/** What the bank module takes as the name of a coin. */
export const DENOM = /^[a-zA-Z][a-zA-Z\d/:._-]{2,127}$/
