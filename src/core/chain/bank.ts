import type { Asset, Coin } from '../cosmos/coin'
import { nullWhen } from './errors'
import { encodeRequest, textAt } from './moduleQuery'
import { bytesField, bytesFields, uint64Field } from './protobuf'
import { abciQuery } from './rpc/abciQuery'
import type { Rpc } from './rpc/createRpc'
import { DENOM } from '../cosmos/token'

const SERVICE = '/cosmos.bank.v1beta1.Query'
const PAGE_SIZE = 200
/** A 128-bit amount has 39 digits. */
const MAX_DECIMALS = 38

export async function queryAllBalances(rpc: Rpc, address: string, height?: number): Promise<Coin[]> {
  const balances: Coin[] = []
  let key: Uint8Array = new Uint8Array()
  do {
    const page = await abciQuery(rpc, {
      path: `${SERVICE}/AllBalances`,
      request: encodeRequest({ 1: address, 2: { 1: key, 3: PAGE_SIZE } }),
      decode: (bytes) => ({
        coins: bytesFields(bytes, 1).map((coin) => ({ denom: textAt(coin, 1), amount: textAt(coin, 2) })),
        nextKey: bytesField(bytesField(bytes, 2), 1),
      }),
      height,
    })
    balances.push(...page.coins)
    key = page.nextKey
  } while (key.length > 0)
  return balances
}

/** How the bank module says to show a denom. Whoever made the token wrote this, so it proves nothing. */
export async function queryDenomMetadata(rpc: Rpc, denom: string): Promise<Asset | null> {
  // The node refuses to look up what cannot be a denom.
  if (!DENOM.test(denom)) return null
  const query = abciQuery(rpc, {
    path: `${SERVICE}/DenomMetadata`,
    request: encodeRequest({ 1: denom }),
    decode: (bytes) => toAsset(denom, bytesField(bytes, 1)),
  })
  return nullWhen(['notFound', 'unsupported'], query)
}

function toAsset(denom: string, metadata: Uint8Array): Asset | null {
  const display = textAt(metadata, 4)
  // Injective's token factory names no unit to display, and states the decimals in a field of its own.
  const stated = display === '' && textAt(metadata, 6) !== '' ? uint64Field(metadata, 9) : 0n
  const unit = bytesFields(metadata, 2).find((candidate) =>
    stated > 0n ? uint64Field(candidate, 2) === stated : textAt(candidate, 1) === display,
  )
  if (!unit) return null
  const decimals = Number(uint64Field(unit, 2))
  const symbol = textAt(metadata, 6) || display
  // Token factories fill in a placeholder that only repeats the denom.
  return symbol === denom || decimals > MAX_DECIMALS ? null : { denom, symbol, decimals }
}

/** How much of a coin there is, in base units. */
export function querySupply(rpc: Rpc, denom: string): Promise<string> {
  return abciQuery(rpc, {
    path: `${SERVICE}/SupplyOf`,
    request: encodeRequest({ 1: denom }),
    decode: (bytes) => String(BigInt(textAt(bytesField(bytes, 1), 2) || 'missing')),
  })
}
