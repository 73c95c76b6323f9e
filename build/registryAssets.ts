import type { Asset } from '../src/cosmos/coin'

type AssetList = typeof import('chain-registry/mainnet/juno/asset-list').default
type Listed = Asset & { origin?: string }

/**
 * A chain's coins and cw20s. Cards show these as verified, so no two may read the same: a shared symbol gets
 * the chain that the token came from, and tokens that this does not tell apart are left out.
 */
export function registryAssets({ assets }: AssetList): Asset[] {
  const listed = assets.flatMap(toListed)
  const named = listed.map(({ origin, ...asset }) =>
    origin && !hasOwnSymbol(asset, listed) ? { ...asset, symbol: `${asset.symbol} (${origin})` } : asset,
  )
  return named.filter((asset) => hasOwnSymbol(asset, named))
}

function toListed({
  typeAsset,
  base,
  address,
  symbol,
  display,
  denomUnits,
  traces,
}: AssetList['assets'][number]): Listed[] {
  const denom = typeAsset === 'cw20' ? address : typeAsset === 'erc20' ? undefined : base
  const unit = denomUnits.find((candidate) => candidate.denom === display)
  if (!denom || !unit) return []
  const origin = base.startsWith('ibc/') ? traces?.at(-1)?.counterparty.chainName : undefined
  return [{ denom, symbol, decimals: unit.exponent, origin }]
}

function hasOwnSymbol({ symbol }: Asset, all: Asset[]): boolean {
  return all.filter((other) => other.symbol === symbol).length === 1
}
