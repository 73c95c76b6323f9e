import { byField } from '../../core/read/templates'
import { wire } from '../../core/read/wire'
import { paymentFields } from '../treasury/payment'

/** One side of a token swap, and what it promises. */
export const swapSide = wire.group(
  { address: wire.text(), ...paymentFields },
  ({ address, type, denom, amount }) => ({
    address,
    promise: byField(type, {
      native: { native: { denom, amount } },
      cw20: { cw20: { contract_addr: denom, amount } },
    }),
  }),
)

export type SwapSide = typeof swapSide.initial
