import { sameJson } from '../../../core/cosmos/json'
import { toBase64, toJsonBytes } from '../../../core/vm/sdk/bytes'
import { coin } from '../../../core/vm/serde/cosmosMsg'
import { string, u32, u64 } from '../../../core/vm/serde/scalars'
import { anyVariant, option, struct, word } from '../../../core/vm/serde/shapes'
import type { Call } from '../kit/call'
import { on, readInstantiation, type Response } from '../kit/defineStandIn'
import { executeMsg } from '../kit/modules'
import { item } from '../kit/storage'
import { defineExample, ensure } from './defineExample'

const sale = { name: string, max_tokens: u32, unit_price: coin }
const config = item('config', struct({ ...sale, cw721_address: option(string), unused_token_id: u32 }))

function mint(call: Call): Response {
  const now = config.load(call)
  ensure(now.unused_token_id < now.max_tokens, 'Sold out')
  ensure(sameJson(call.funds, [now.unit_price]), 'Wrong payment')
  config.save(call, { ...now, unused_token_id: now.unused_token_id + 1n })
  const nft = { token_id: String(now.unused_token_id), owner: call.sender, token_uri: null, extension: null }
  return { messages: [{ msg: executeMsg(now.cw721_address ?? '', { mint: nft }) }] }
}

export const nativeMinter = defineExample('native_minter', {
  instantiate: on(
    { ...sale, symbol: string, token_code_id: u64 },
    (call, { symbol, token_code_id, ...terms }) => {
      config.save(call, { ...terms, cw721_address: null, unused_token_id: 0n })
      const msg = toBase64(toJsonBytes({ name: terms.name, symbol, minter: call.self }))
      const instantiate = { admin: null, code_id: token_code_id, msg, funds: [], label: terms.name }
      return { messages: [{ msg: { wasm: { instantiate } }, reply: { on: 'success', id: 1n } }] }
    },
  ),
  execute(json) {
    word('mint')(json)
    return mint
  },
  query: anyVariant({ get_config: on({}, config.load) }),
  reply(call, reply) {
    config.save(call, { ...config.load(call), cw721_address: readInstantiation(reply).address })
    return {}
  },
})
