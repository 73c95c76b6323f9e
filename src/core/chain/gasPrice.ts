import { toDecimalText } from '../cosmos/amount'
import type { Coin } from '../cosmos/coin'

/** Splits a configured price such as `0.025ujuno`. */
export function parseGasPrice(gasPrice: string): { price: string; denom: string } {
  const [, price, denom] = /^(\d+(?:\.\d+)?)([a-zA-Z].*)$/.exec(gasPrice) ?? []
  if (!price || !denom) throw new Error(`"${gasPrice}" is not a gas price such as "0.025ujuno"`)
  return { price, denom }
}

/** A price as the SDK stores decimals: a whole number of 10^-18. */
export function toAtomics(price: string): bigint {
  const [whole, fraction = ''] = price.split('.')
  return BigInt(whole + fraction.padEnd(18, '0').slice(0, 18))
}

export function toGasPrice(atomics: bigint, denom: string): string {
  return toDecimalText(String(atomics), 18) + denom
}

/** The fee for this much gas, rounded up. No coins on a chain where gas is free. */
export function feeFor(gas: number, gasPrice: string): Coin[] {
  const { price, denom } = parseGasPrice(gasPrice)
  const [whole, fraction = ''] = price.split('.')
  const scale = 10n ** BigInt(fraction.length)
  const amount = (BigInt(gas) * BigInt(`${whole}${fraction}`) + scale - 1n) / scale
  return amount > 0n ? [{ denom, amount: String(amount) }] : []
}
