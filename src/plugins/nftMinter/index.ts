import {
  type ActionMaker,
  byField,
  type DataOf,
  defineAction,
  emoji,
  exampleAddresses,
  inBase64,
  type Plugin,
  wasmExecute,
  wire,
} from 'cw-docket'
import { onlyWhereAnswered } from '../liveState'
import { BuyNftComponent } from './Component'
import en from './en.json'
import { GET_CONFIG, toSale } from './sale'

const fields = {
  contract: wire.text(),
  payment: wire.oneOf('native', 'cw20'),
  /** A native denom, or a cw20's address. */
  denom: wire.text(),
  amount: wire.amount(),
}

export type BuyNftData = DataOf<typeof fields>

const makeAction: ActionMaker<BuyNftData> = (options) => {
  const { contract, token } = exampleAddresses(options)
  const action = defineAction(options, {
    key: 'buyNft',
    Icon: emoji('🖼️'),
    category: 'nfts',
    Component: BuyNftComponent,
    fields,
    message: ({ contract, payment, denom, amount }) =>
      byField(payment, {
        native: wasmExecute(contract, 'mint', [{ denom, amount }]),
        cw20: wasmExecute(denom, { send: { contract, amount, msg: inBase64({}) } }),
      }),
    examples: [
      { contract, denom: 'ucosm', amount: '25000000' },
      { contract, payment: 'cw20', denom: token, amount: '1000' },
    ],
  })
  return onlyWhereAnswered(GET_CONFIG, (answer) => toSale(answer) !== undefined, action)
}

export default {
  name: 'nft-minter',
  actions: [makeAction],
  translations: { en },
  exampleAnswers: {
    get_config: {
      name: 'Tickets',
      unit_price: { denom: 'ucosm', amount: '25000000' },
      max_tokens: 100,
      unused_token_id: 58,
    },
  },
} satisfies Plugin
