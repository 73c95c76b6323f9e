import { isBaseUnits } from '../cosmos/amount'
import { type CosmosMsg, executeMsg, openMsg, sameMsgs } from '../cosmos/cosmosMsg'
import { listAt } from '../cosmos/json'
import type { TokenRef } from '../cosmos/token'
import { objectAt, textAt } from '../cosmos/readJson'

export type Payment = { kind: 'transfer' | 'mint'; to: string; token: TokenRef; amount: string }

/** A message as a row of a table. As with cards, the row must give the same message again, so it hides nothing. */
export function asPayment(msg: CosmosMsg): Payment | undefined {
  const payment = readPayment(msg)
  return payment && isBaseUnits(payment.amount) && sameMsgs([toMsg(payment)], [msg]) ? payment : undefined
}

function readPayment(msg: CosmosMsg): Payment | undefined {
  const text = (value: unknown, key: string) => textAt(value, key) ?? ''
  const send = objectAt(msg, 'bank', 'send')
  if (send) {
    const [coin] = listAt(send, 'amount')
    const token = { type: 'native' as const, denom: text(coin, 'denom') }
    return { kind: 'transfer', to: text(send, 'to_address'), token, amount: text(coin, 'amount') }
  }
  const result = openMsg(msg)
  const execute = 'opened' in result ? objectAt(result.opened, 'wasm', 'execute') : undefined
  if (!execute) return undefined
  const kind = objectAt(execute, 'msg', 'mint') ? 'mint' : 'transfer'
  const args = objectAt(execute, 'msg', kind)
  const token = { type: 'cw20' as const, denom: text(execute, 'contract_addr') }
  return { kind, to: text(args, 'recipient'), token, amount: text(args, 'amount') }
}

function toMsg({ kind, to, token: { type, denom }, amount }: Payment): CosmosMsg {
  if (type === 'cw20') return executeMsg(denom, { [kind]: { recipient: to, amount } })
  return { bank: { send: { to_address: to, amount: [{ denom, amount }] } } }
}

export function totalsByToken(payments: Payment[]): { token: TokenRef; amount: string }[] {
  const totals = new Map<string, { token: TokenRef; sum: bigint }>()
  for (const { token, amount } of payments) {
    const key = `${token.type} ${token.denom}`
    totals.set(key, { token, sum: (totals.get(key)?.sum ?? 0n) + BigInt(amount) })
  }
  return [...totals.values()].map(({ token, sum }) => ({ token, amount: sum.toString() }))
}
