import { coin } from '../../../core/vm/serde/cosmosMsg'
import { string } from '../../../core/vm/serde/scalars'
import { anyVariant, option, struct } from '../../../core/vm/serde/shapes'
import { type Call, validAddress } from '../kit/call'
import { on, type Response } from '../kit/defineStandIn'
import { item, map, textKey } from '../kit/storage'
import { defineExample, ensure } from './defineExample'

const prices = { purchase_price: option(coin), transfer_price: option(coin) }
const config = item('config', struct(prices))
const owners = map(['owners'], textKey, string, 'cosmwasm_std::addresses::Addr')

function sell(call: Call, name: string, owner: string, kind: keyof typeof prices): Response {
  const price = config.load(call)[kind]
  const paid = call.funds.find(({ denom }) => denom === price?.denom)
  ensure(
    !price || (paid !== undefined && BigInt(paid.amount) >= BigInt(price.amount)),
    'The price was not paid',
  )
  owners.at(name).save(call, owner)
  return {}
}

export const nameService = defineExample('name_service', {
  instantiate: on(prices, (call, msg) => {
    config.save(call, msg)
    return {}
  }),
  execute: anyVariant({
    register: on({ name: string }, (call, { name }) => {
      ensure(/^[a-z\d._-]{3,64}$/.test(name), 'Bad name')
      ensure(owners.at(name).find(call) === undefined, 'The name is taken')
      return sell(call, name, call.sender, 'purchase_price')
    }),
    transfer: on({ name: string, to: string }, (call, { name, to }) => {
      ensure(call.sender === owners.at(name).load(call), 'Not the owner')
      return sell(call, name, validAddress(to), 'transfer_price')
    }),
  }),
  query: anyVariant<(call: Call) => unknown>({
    resolve_record: on({ name: string }, (call, { name }) => ({
      address: owners.at(name).find(call) ?? null,
    })),
    config: on({}, config.load),
  }),
})
