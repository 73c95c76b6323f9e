import type { Asset } from '../src/core/cosmos/coin'

type AssetList = typeof import('chain-registry/mainnet/juno/asset-list').default

/** `names` are what the token could be called, shortest first. */
type Listed = Omit<Asset, 'symbol'> & { names: string[] }

/**
 * A chain's coins and cw20s. Cards show these as verified, so no two may read the same: a bridged token that
 * shares its symbol is named with where it came from, and tokens that nothing tells apart are left out.
 */
export function registryAssets({ assets }: AssetList): Asset[] {
  const listed = assets.flatMap(toListed)
  const named = listed.map(({ denom, decimals, names }) => ({
    denom,
    symbol:
      names.find((name) => listed.filter((other) => other.names.includes(name)).length === 1) ??
      names.at(-1) ??
      denom,
    decimals,
  }))
  return named.filter(({ symbol }) => named.filter((other) => other.symbol === symbol).length === 1)
}

function toListed(asset: AssetList['assets'][number]): Listed[] {
  const { typeAsset, base, address, name, symbol, display, denomUnits, traces } = asset
  const denom = typeAsset === 'cw20' ? address : base
  const unit = denomUnits.find((candidate) =>
    [candidate.denom, ...(candidate.aliases ?? [])].includes(display),
  )
  if (!denom || !unit || typeAsset === 'erc20') return []
  const origin = base.startsWith('ibc/') && traces?.at(-1)?.counterparty.chainName
  const names = origin ? [symbol, `${symbol} (${origin})`, `${name} (${origin})`] : [symbol]
  return [{ denom, decimals: unit.exponent, names }]
}
