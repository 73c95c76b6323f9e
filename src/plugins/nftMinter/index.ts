import {
  type ActionMaker,
  byField,
  contractAnswers,
  type DataOf,
  defineAction,
  emoji,
  exampleAddresses,
  inBase64,
  type Plugin,
  storedChoices,
  wasmExecute,
  wire,
  withLive,
} from 'cw-docket'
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

const isMinter = contractAnswers('contract', GET_CONFIG, (answer) => toSale(answer) !== undefined)

const WithPicker = withLive<BuyNftData>(BuyNftComponent, { useChoices: storedChoices('nft_minter') })

const makeAction: ActionMaker<BuyNftData> = (options) => {
  const { contract, token } = exampleAddresses(options)
  return defineAction(options, {
    key: 'buyNft',
    Icon: emoji('🖼️'),
    category: 'nfts',
    Component: WithPicker,
    fields,
    message: ({ contract, payment, denom, amount }) =>
      byField(payment, {
        native: wasmExecute(contract, 'mint', [{ denom, amount }]),
        cw20: wasmExecute(denom, { send: { contract, amount, msg: inBase64({}) } }),
      }),
    confirm: isMinter,
    examples: [
      { contract, denom: 'ucosm', amount: '25000000' },
      { contract, payment: 'cw20', denom: token, amount: '1000' },
    ],
  })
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
