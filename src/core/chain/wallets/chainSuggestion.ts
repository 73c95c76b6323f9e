import { isAddress } from '../../cosmos/address'
import type { Asset } from '../../cosmos/coin'
import type { ChainConfig } from '../config'
import { parseGasPrice } from '../gasPrice'
import { traitsOf } from '../traits'

const COSMOS_COIN_TYPE = 118
const ETHEREUM_COIN_TYPE = 60
/** Keplr refuses a whole chain suggestion if one currency has more decimals than this. */
const MAX_DECIMALS = 18

/** Describes a chain to a wallet that does not know it, in Keplr's `ChainInfo` form. */
export function chainSuggestion(chain: ChainConfig) {
  const { chainId, name, rpc, rest, coinType, bech32Prefix: prefix, gasPrice, assets } = chain
  const { price, denom } = parseGasPrice(gasPrice)
  const { ethKeyType } = traitsOf(chainId)
  const usable = assets.filter((asset) => asset.decimals <= MAX_DECIMALS && !isAddress(asset.denom))
  const feeAsset = usable.find((asset) => asset.denom === denom) ?? { denom, symbol: denom, decimals: 0 }
  const gasPriceStep = { low: Number(price), average: Number(price), high: Number(price) * 2 }
  return {
    chainId,
    chainName: name,
    rpc: rpc[0],
    // The field is required, but signing needs no REST endpoint.
    rest: rest ?? rpc[0],
    bip44: { coinType: coinType ?? (ethKeyType ? ETHEREUM_COIN_TYPE : COSMOS_COIN_TYPE) },
    bech32Config: {
      bech32PrefixAccAddr: prefix,
      bech32PrefixAccPub: `${prefix}pub`,
      bech32PrefixValAddr: `${prefix}valoper`,
      bech32PrefixValPub: `${prefix}valoperpub`,
      bech32PrefixConsAddr: `${prefix}valcons`,
      bech32PrefixConsPub: `${prefix}valconspub`,
    },
    currencies: [feeAsset, ...usable.filter((asset) => asset !== feeAsset)].map(toCurrency),
    feeCurrencies: [{ ...toCurrency(feeAsset), gasPriceStep }],
    features: ethKeyType ? ['cosmwasm', 'eth-address-gen', 'eth-key-sign'] : ['cosmwasm'],
  }
}

function toCurrency({ denom, symbol, decimals }: Asset) {
  return { coinDenom: symbol, coinMinimalDenom: denom, coinDecimals: decimals }
}
