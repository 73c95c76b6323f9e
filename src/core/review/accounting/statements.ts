import { isAddress } from '../../cosmos/address'
import { fromBase64Json } from '../../cosmos/base64Json'
import { openMsg } from '../../cosmos/cosmosMsg'
import { isJsonObject, type Json } from '../../cosmos/json'
import type { TokenRef } from '../../cosmos/token'
import { namedAddresses } from '../../read/namedAddresses'
import type { Step } from '../../read/Step'
import { statedTransfers, type Transfer } from '../../read/transfers'
import { toQuantity } from './quantities'

/** What one message of a list says by itself, whichever card shows it. Plain JSON. */
export type Statement = {
  transfers: { kind: Transfer['kind']; from?: string; to?: string; token: TokenRef; amount: string }[]
  addresses: string[]
  /** The addresses in messages that it only proposes, or sends to another chain. */
  proposed: string[]
  /** Every value that it holds, as text. */
  values: string[]
  /** The names of its methods and fields. */
  names: string[]
}

export const numbersIn = ({ values }: Statement) => values.flatMap((text) => toQuantity(text) ?? [])

export function statementsOf(steps: Step[], count: number): Statement[] {
  const byPosition = Array.from({ length: count }, (): Step[] => [])
  for (const step of steps) byPosition[step.position]?.push(step)
  return byPosition.map((own) => {
    const addressesIn = (some: Step[]) =>
      [...new Set(some.flatMap(namedAddresses))].filter((one) => isAddress(one))
    const [values, names] = [new Set<string>(), new Set<string>()]
    const visit = (value: Json | undefined): void => {
      if (Array.isArray(value)) return value.forEach(visit)
      if (!isJsonObject(value)) {
        const inner = typeof value === 'string' && value.startsWith('e') ? fromBase64Json(value) : undefined
        values.add(String(value ?? null))
        return inner && 'value' in inner ? visit(inner.value) : undefined
      }
      for (const [name, field] of Object.entries(value)) {
        names.add(name)
        visit(field)
      }
    }
    for (const { call, proto, msg } of own)
      visit(call ? { [call.name]: call.args } : (proto?.value ?? openMsg(msg)))
    return {
      transfers: statedTransfers(own).map(({ kind, from, to, token, amount }) => ({
        kind,
        from,
        to,
        token,
        amount: String(amount),
      })),
      addresses: addressesIn(own),
      proposed: addressesIn(own.filter(({ elsewhere }) => elsewhere)),
      values: [...values],
      names: [...names],
    }
  })
}
