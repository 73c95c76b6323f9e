import { DECIMAL_ONE } from '../../cosmos/decimal'
import { undescribedToken } from '../../cosmos/token'
import { statedTransfers } from '../../read/transfers'
import { defineCheck, stepCheck } from './defineCheck'

/** What a chain, or a DAO of its own make, does besides running the messages. */
export const CHAIN_CHECKS = [
  defineCheck('cannotPayFee', 'danger', ({ cost, tokens }) => {
    if (!cost?.shortfall) return []
    const { fee, short } = cost.shortfall
    const token = tokens.get(fee.denom)?.token ?? undescribedToken({ type: 'native', denom: fee.denom })
    return [{ fee: { amount: fee.amount, token }, short: { amount: short, token } }]
  }),
  defineCheck('transferTaxed', 'warning', ({ transferTax: rate, steps }) => {
    const sendsOwnCoins = statedTransfers(steps).some(
      ({ token, kind }) => token.type === 'native' && !token.denom.includes('/') && kind !== 'stake',
    )
    if (rate === undefined || rate === '0' || !sendsOwnCoins) return []
    return [rate === null ? {} : { context: 'rate', rate: { part: rate, total: String(DECIMAL_ONE) } }]
  }),
  defineCheck('inactiveValidator', 'warning', ({ inactiveValidators = [] }) =>
    inactiveValidators.map((to) => ({ to })),
  ),
  stepCheck('timelocked', 'info', ({ call }) => call?.name === 'timelock_proposal' && {}),
]
