import type { DataOf, Slots } from '../../core/read/Field'
import type { Template } from '../../core/read/Shape'
import { byField, inBase64, wasmExecute } from '../../core/read/templates'
import { wire } from '../../core/read/wire'

const tokenFields = { type: wire.oneOf('native', 'cw20'), denom: wire.text() }

/** A token as DAO DAO's contracts name it. */
export const tokenField = wire.group(tokenFields, ({ type, denom }) =>
  byField(type, { native: { native: denom }, cw20: { cw20: denom } }),
)

export const paymentFields = { ...tokenFields, amount: wire.amount() }

export type Payment = DataOf<typeof paymentFields>

/** A call that pays a contract: with coins attached, or inside a cw20's `send`. */
export function paidCall(
  contract: Template,
  { type, denom, amount }: Slots<typeof paymentFields>,
  withCoins: Template,
  inSend: Template = withCoins,
): Template {
  return byField(type, {
    native: wasmExecute(contract, withCoins, [{ denom, amount }]),
    cw20: wasmExecute(denom, { send: { contract, amount, msg: inBase64(inSend) } }),
  })
}
