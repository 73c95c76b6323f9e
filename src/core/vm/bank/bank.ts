import type { Coin } from '../../cosmos/coin'
import { moduleAddress } from '../sdk/address'
import { type Context, emit } from '../sdk/context'
import { ChainError, withContext } from '../sdk/errors'
import { table } from '../store/table'
import { ensureAccount } from './accounts'
import { formatCoins } from './coins'

const balances = table<string>('balance')
const supplies = table<string>('supply')

const BLOCKED_MODULES = [
  'fee_collector',
  'distribution',
  'mint',
  'bonded_tokens_pool',
  'not_bonded_tokens_pool',
  'transfer',
  'wasm',
]

const toCoin = ([denom, amount]: [string, string]): Coin => ({ denom, amount })

export const allBalances = (context: Context, address: string) =>
  balances.entries(context, `${address}/`).map(toCoin)

export const balanceOf = (context: Context, address: string, denom: string) =>
  toCoin([denom, balances.get(context, `${address}/${denom}`) ?? '0'])

export const totalSupply = (context: Context) => supplies.entries(context).map(toCoin)

export const supplyOf = (context: Context, denom: string) =>
  toCoin([denom, supplies.get(context, denom) ?? '0'])

export function mintCoins(context: Context, recipient: string, coins: readonly Coin[]): void {
  for (const { denom, amount } of coins) add(context, supplies, denom, BigInt(amount))
  credit(context, recipient, coins)
}

export function checkRecipient({ platform }: Context, address: string): void {
  if (BLOCKED_MODULES.some((name) => moduleAddress(name, platform.prefix) === address)) {
    throw new ChainError('unauthorized', `${address} is not allowed to receive funds`)
  }
}

export function sendCoins(context: Context, sender: string, recipient: string, coins: readonly Coin[]): void {
  debit(context, sender, coins)
  credit(context, recipient, coins)
  emit(context, 'transfer', { recipient, sender, amount: formatCoins(coins) })
}

/** A contract's coins are burned by way of the wasm module's account. */
export function burnCoins(context: Context, owner: string, coins: readonly Coin[]): void {
  if (coins.length === 0) throw new ChainError('empty', 'amount')
  const burner = moduleAddress('wasm', context.platform.prefix)
  withContext('transfer to module', () => sendCoins(context, owner, burner, coins))
  destroyCoins(context, burner, coins)
}

/** Takes a module's coins out of the supply. */
export function destroyCoins(context: Context, burner: string, coins: readonly Coin[]): void {
  debit(context, burner, coins)
  for (const { denom, amount } of coins) add(context, supplies, denom, -BigInt(amount))
  emit(context, 'burn', { burner, amount: formatCoins(coins) })
}

function debit(context: Context, spender: string, coins: readonly Coin[]): void {
  for (const { denom, amount } of coins) {
    const held = balanceOf(context, spender, denom).amount
    if (BigInt(held) < BigInt(amount) && !context.platform.mayOverdraw?.()) {
      throw new ChainError(
        'insufficientFunds',
        `spendable balance ${held}${denom} is smaller than ${amount}${denom}`,
      )
    }
    add(context, balances, `${spender}/${denom}`, -BigInt(amount))
  }
  emit(context, 'coin_spent', { spender, amount: formatCoins(coins) })
}

function credit(context: Context, receiver: string, coins: readonly Coin[]): void {
  for (const { denom, amount } of coins) add(context, balances, `${receiver}/${denom}`, BigInt(amount))
  ensureAccount(context, receiver)
  emit(context, 'coin_received', { receiver, amount: formatCoins(coins) })
}

function add(context: Context, amounts: typeof balances, key: string, change: bigint): void {
  const total = BigInt(amounts.get(context, key) ?? 0) + change
  if (total === 0n) amounts.remove(context, key)
  else amounts.set(context, key, String(total))
}
