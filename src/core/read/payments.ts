import { type CosmosMsg, executeMsg, sameMsgs } from '../cosmos/cosmosMsg'
import { tokenKey, type TokenRef } from '../cosmos/token'
import { allSteps, type MsgNode } from './MsgNode'
import { plainTree } from './readTree'
import { statedTransfers } from './transfers'

export type Payment = {
  kind: 'transfer' | 'mint'
  to: string
  token: TokenRef
  amount: string
  /** Only for a transfer inside another message, such as an admin call: the account that it is paid from. */
  payer?: string
}

/**
 * The payments and mints that would run, in any spelling and at any depth. Funds that go with
 * a call are not among them.
 */
export function paymentsIn(tree: MsgNode[]): Payment[] {
  return statedTransfers(allSteps(tree)).flatMap(({ kind, path, from, to, token, amount }): Payment[] => {
    if (!to || (kind !== 'payment' && kind !== 'mint')) return []
    const payer = path.length > 1 && from && { payer: from }
    return [{ kind: kind === 'mint' ? kind : 'transfer', to, token, amount: String(amount), ...payer }]
  })
}

export function paymentsOf(msg: CosmosMsg): Payment[] {
  return paymentsIn(plainTree([msg]))
}

/**
 * A node as a row of a table. As with cards, the row must give the same messages again, so it hides nothing.
 */
export function asPayment(node: MsgNode): Payment | undefined {
  const [payment] = paymentsIn([node])
  return payment && sameMsgs([paymentMsg(payment)], node.msgs) ? payment : undefined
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
