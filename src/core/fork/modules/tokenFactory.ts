import type { Any } from 'cosmjs-types/google/protobuf/any'
import { encodeRequest, textAt } from '../../chain/moduleQuery'
import { uint64Field } from '../../chain/protobuf'
import { traitsOf } from '../../chain/traits'
import type { Coin } from '../../cosmos/coin'
import { DENOM } from '../../cosmos/token'
import { destroyCoins, mintCoins, sendCoins } from '../../vm/bank/bank'
import { faultInCoins } from '../../vm/bank/coins'
import { moduleAddress, normalizeAddress } from '../../vm/sdk/address'
import type { Context } from '../../vm/sdk/context'
import { ChainError } from '../../vm/sdk/errors'
import { table } from '../../vm/store/table'
import { asInvalid } from '../../vm/wasm/protobufMessages'

/** A denom's metadata, in the shape that a contract's query gets. */
export type DenomMetadata = {
  description: string
  denom_units: { denom: string; exponent: number; aliases: string[] }[]
  base: string
  display: string
  name: string
  symbol: string
  uri: string
  uri_hash: string
}

/** Only Neutron names a `collector` of the fee. Elsewhere it goes to the community pool. */
export type FactoryParams = { fee: Coin[]; collector: string }

/** Its one record, `params`, is absent on a chain that has no token factory. */
const factory = table<FactoryParams>('factory')
const admins = table<string>('denomAdmin')
export const denomMetadata = table<DenomMetadata>('metadata')

/**
 * Gives the encoded response, where it has fields. Osmosis's messages and Injective's have the same field
 * numbers, and start with the sender.
 */
type Handler = (
  context: Context,
  sender: string,
  msg: Uint8Array,
  params: FactoryParams,
) => Uint8Array | undefined

const HANDLERS = new Map<string, Handler>([
  ['MsgCreateDenom', create],
  ['MsgMint', mint],
  ['MsgBurn', burn],
  ['MsgChangeAdmin', changeAdmin],
])

function handlerOf({ block }: Context, typeUrl: string): Handler | undefined {
  const start = `/${traitsOf(block.chainId).tokenFactory}.`
  return typeUrl.startsWith(start) ? HANDLERS.get(typeUrl.slice(start.length)) : undefined
}

/** Who must send this message, where it is one that the fork's token factory runs. */
export function factorySigner(context: Context, { typeUrl, value }: Any): string | undefined {
  if (!handlerOf(context, typeUrl)) return undefined
  return addressAt(context, value, 1)
}

/** Runs a token factory message. Undefined for any other message, and on a chain without a token factory. */
export function runFactoryMessage(context: Context, sender: string, any: Any): Any | undefined {
  const handler = handlerOf(context, any.typeUrl)
  const params = handler && factory.get(context, 'params')
  if (!handler || !params) return undefined
  if (factorySigner(context, any) !== sender) {
    throw new ChainError('unauthorized', "contract doesn't have permission")
  }
  const value = handler(context, sender, any.value, params) ?? new Uint8Array()
  return { typeUrl: `${any.typeUrl}Response`, value }
}

function create(context: Context, sender: string, msg: Uint8Array, { fee, collector }: FactoryParams) {
  const subdenom = text(msg, 2)
  const denom = checkDenom(`factory/${sender}/${subdenom}`)
  if (denomMetadata.get(context, denom)) throw new ChainError('denomExists')
  // The fee's events are dropped, so that the accounting does not take the chain's own charge for a payout.
  const pool = collector || moduleAddress('distribution', context.platform.prefix)
  if (fee.length > 0) sendCoins({ ...context, events: [] }, sender, pool, fee)

  // Only Injective's message has these three fields.
  const [name, symbol, decimals] = [text(msg, 3), text(msg, 4), Number(asInvalid(() => uint64Field(msg, 5)))]
  const units = [{ denom, exponent: 0 }, ...(decimals > 0 ? [{ denom: subdenom, exponent: decimals }] : [])]
  denomMetadata.set(context, denom, {
    description: '',
    denom_units: units.map((unit) => ({ ...unit, aliases: [] })),
    base: denom,
    display: '',
    name,
    symbol,
    uri: '',
    uri_hash: '',
  })
  admins.set(context, denom, sender)
  return encodeRequest({ 1: denom }).finish()
}

function mint(context: Context, sender: string, msg: Uint8Array): undefined {
  const coin = coinIn(msg)
  if (!denomMetadata.get(context, coin.denom)) {
    throw new ChainError(
      isInjective(context) ? 'noSuchDenomOnInjective' : 'noSuchDenom',
      `denom: ${coin.denom}`,
    )
  }
  checkAdmin(context, sender, coin.denom)
  mintCoins(context, factoryAccount(context), [coin])
  sendCoins(context, factoryAccount(context), addressAt(context, msg, 3) || sender, [coin])
}

function burn(context: Context, sender: string, msg: Uint8Array): undefined {
  const coin = coinIn(msg)
  const holder = addressAt(context, msg, 3) || sender
  // On Injective, whoever holds coins may burn them.
  if (holder !== sender || !isInjective(context)) checkAdmin(context, sender, coin.denom)
  sendCoins(context, holder, factoryAccount(context), [coin])
  destroyCoins(context, factoryAccount(context), [coin])
}

function changeAdmin(context: Context, sender: string, msg: Uint8Array): undefined {
  const denom = checkDenom(text(msg, 2))
  checkAdmin(context, sender, denom)
  admins.set(context, denom, addressAt(context, msg, 3))
}

export const isInjective = ({ block }: Context) =>
  traitsOf(block.chainId).tokenFactory.startsWith('injective')

const factoryAccount = ({ platform }: Context) => moduleAddress('tokenfactory', platform.prefix)

const text = (msg: Uint8Array, ...fields: number[]) => asInvalid(() => textAt(msg, ...fields))

/** The address in a field, normalised. Empty if the field is empty. */
function addressAt({ platform }: Context, msg: Uint8Array, field: number): string {
  const address = text(msg, field)
  return address && normalizeAddress(address, platform.prefix)
}

function coinIn(msg: Uint8Array): Coin {
  const coin = { denom: text(msg, 2, 1), amount: text(msg, 2, 2) }
  const fault = faultInCoins([coin])
  if (fault) throw new ChainError('invalidCoins', fault)
  return { ...coin, amount: String(BigInt(coin.amount)) }
}

function checkDenom(denom: string): string {
  if (!DENOM.test(denom)) throw new ChainError('unregistered', `invalid denom: ${denom}`)
  return denom
}

function checkAdmin(context: Context, sender: string, denom: string): void {
  if (admins.get(context, denom) !== sender) throw new ChainError('notDenomAdmin')
}
