import { isBaseUnits } from '../../core/cosmos/amount'
import { type CosmosMsg, executeMsg, openMsg } from '../../core/cosmos/cosmosMsg'
import { type Json, jsonAt } from '../../core/cosmos/json'
import type { TokenRef } from '../../core/cosmos/token'

/** `amount` is in base units. */
export type Payment = { recipient: string; amount: string; token: TokenRef }

export function toMessage({ recipient, amount, token: { type, denom } }: Payment): CosmosMsg {
  return type === 'cw20'
    ? executeMsg(denom, { transfer: { recipient, amount } })
    : { bank: { send: { to_address: recipient, amount: [{ denom, amount }] } } }
}

/** The bank sends and cw20 transfers of a message. Funds that go with a contract call are not among them. */
export function paymentsOf(msg: CosmosMsg): Payment[] {
  const send = jsonAt(msg, 'bank', 'send')
  const coins = jsonAt(send, 'amount')
  if (Array.isArray(coins)) {
    return coins.flatMap((coin) =>
      ifValid('native', jsonAt(coin, 'denom'), jsonAt(send, 'to_address'), jsonAt(coin, 'amount')),
    )
  }
  const call = jsonAt(openMsg(msg), 'opened', 'wasm', 'execute')
  const transfer = jsonAt(call, 'msg', 'transfer')
  return ifValid(
    'cw20',
    jsonAt(call, 'contract_addr'),
    jsonAt(transfer, 'recipient'),
    jsonAt(transfer, 'amount'),
  )
}

function ifValid(type: TokenRef['type'], denom?: Json, recipient?: Json, amount?: Json): Payment[] {
  const isValid = typeof denom === 'string' && typeof recipient === 'string' && isBaseUnits(amount)
  return isValid ? [{ recipient, amount, token: { type, denom } }] : []
}

export function tokenKey({ type, denom }: TokenRef): string {
  return `${type}:${denom}`
}

/** One total for each token, in order of first appearance. */
export function totalsOf(payments: Payment[]): { token: TokenRef; amount: bigint }[] {
  const totals = new Map<string, { token: TokenRef; amount: bigint }>()
  for (const { token, amount } of payments) {
    const sum = totals.get(tokenKey(token))?.amount ?? 0n
    totals.set(tokenKey(token), { token, amount: sum + BigInt(amount) })
  }
  return [...totals.values()]
}
