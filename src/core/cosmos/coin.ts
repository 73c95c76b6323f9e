/** An amount, in base units, of a native token. */
export type Coin = { denom: string; amount: string }

/** How a token is shown: `decimals` base-ten places separate `symbol` from its base unit. */
export type Asset = { denom: string; symbol: string; decimals: number }
