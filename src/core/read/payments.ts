import { type CosmosMsg, executeMsg, sameMsgs } from '../cosmos/cosmosMsg'
import { tokenKey, type TokenRef } from '../cosmos/token'
import { openSteps } from './openSteps'
import { statedTransfers } from './transfers'

export type Payment = { kind: 'transfer' | 'mint'; to: string; token: TokenRef; amount: string }

/** The payments and mints that one message states, in any spelling. Funds that go with a call are not among them. */
export function paymentsOf(msg: CosmosMsg): Payment[] {
  const { steps } = openSteps(msg, { position: 0, path: [0], sender: '', elsewhere: false })
  return statedTransfers(steps).flatMap(({ kind, to, token, amount }): Payment[] =>
    to && (kind === 'payment' || kind === 'mint')
      ? [{ kind: kind === 'mint' ? kind : 'transfer', to, token, amount: String(amount) }]
      : [],
  )
}

/** A message as a row of a table. As with cards, the row must give the same message again, so it hides nothing. */
export function asPayment(msg: CosmosMsg): Payment | undefined {
  const [payment] = paymentsOf(msg)
  return payment && sameMsgs([paymentMsg(payment)], [msg]) ? payment : undefined
}

export function paymentMsg({ kind, to, token: { type, denom }, amount }: Payment): CosmosMsg {
  if (type === 'cw20') return executeMsg(denom, { [kind]: { recipient: to, amount } })
  return { bank: { send: { to_address: to, amount: [{ denom, amount }] } } }
}

export function totalsByToken(payments: Payment[]): { token: TokenRef; amount: string }[] {
  const totals = new Map<string, { token: TokenRef; sum: bigint }>()
  for (const { token, amount } of payments) {
    const key = tokenKey(token)
    totals.set(key, { token, sum: (totals.get(key)?.sum ?? 0n) + BigInt(amount) })
  }
  return [...totals.values()].map(({ token, sum }) => ({ token, amount: sum.toString() }))
}
