import { isAddress } from '../cosmos/address'
import { isBaseUnits } from '../cosmos/amount'
import { jsonAt } from '../cosmos/json'
import { type Token, type TokenRef, undescribedToken } from '../cosmos/token'
import { queryDenomMetadata } from './bank'
import type { ChainConfig } from './config'
import type { Rpc } from './rpc/createRpc'
import { askContract } from './wasm'

/** A Uint128 has 39 digits. */
const MAX_DECIMALS = 38

/** The token as the config describes it. An asset whose denom is an address is a cw20. */
export function configuredToken(chain: ChainConfig, { type, denom }: TokenRef): Token | undefined {
  const asset = chain.assets.find((candidate) => candidate.denom === denom)
  if (!asset || isAddress(denom) !== (type === 'cw20')) return undefined
  return { type, denom, symbol: asset.symbol, decimals: asset.decimals, verified: true }
}

/** Describes a token from the config, else from the bank module or the cw20 itself, else not at all. */
export async function queryToken(rpc: Rpc, chain: ChainConfig, ref: TokenRef): Promise<Token> {
  const configured = configuredToken(chain, ref)
  if (configured) return configured
  const claim = await (ref.type === 'native'
    ? queryDenomMetadata(rpc, ref.denom)
    : queryCw20Info(rpc, chain, ref.denom))
  const [symbol, decimals] = [jsonAt(claim, 'symbol'), jsonAt(claim, 'decimals')]
  if (typeof symbol !== 'string' || symbol === '' || typeof decimals !== 'number')
    return undescribedToken(ref)
  if (!Number.isInteger(decimals) || decimals < 0 || decimals > MAX_DECIMALS) return undescribedToken(ref)
  return { ...undescribedToken(ref), symbol, decimals }
}

/** Null where the contract does not answer as a cw20 does: anyone can put one on a DAO's list. */
export async function queryCw20Balance(rpc: Rpc, token: string, address: string): Promise<string | null> {
  const balance = jsonAt(
    isAddress(token) ? await askContract(rpc, token, { balance: { address } }) : null,
    'balance',
  )
  return isBaseUnits(balance) ? balance : null
}

async function queryCw20Info(rpc: Rpc, chain: ChainConfig, address: string) {
  return isAddress(address, chain.bech32Prefix) ? askContract(rpc, address, { token_info: {} }) : null
}
