import { binary, string, u64, uint128, uint64 } from './scalars'
import { type Infer, list, oneOf, openStruct, option, word } from './shapes'

export const coin = openStruct({ denom: string, amount: uint128 })
export const coins = list(coin)

export const bankMsg = oneOf({
  send: openStruct({ to_address: string, amount: coins }),
  burn: openStruct({ amount: coins }),
})

const publishedWasm = {
  execute: openStruct({ contract_addr: string, msg: binary, funds: coins }),
  instantiate: openStruct({ admin: option(string), code_id: u64, msg: binary, funds: coins, label: string }),
  migrate: openStruct({ contract_addr: string, new_code_id: u64, msg: binary }),
  update_admin: openStruct({ contract_addr: string, admin: string }),
  clear_admin: openStruct({ contract_addr: string }),
}

export const wasmMsg = oneOf({
  ...publishedWasm,
  instantiate2: openStruct({
    admin: option(string),
    code_id: u64,
    label: string,
    msg: binary,
    funds: coins,
    salt: binary,
  }),
})

const timeout = openStruct({
  block: option(openStruct({ revision: u64, height: u64 })),
  timestamp: option(uint64),
})

const voteOption = word('yes', 'no', 'abstain', 'no_with_veto')

/**
 * The messages that a contract built on cosmwasm-std 1.5, with the features that DAO DAO 2.6
 * is published with, can hold.
 */
export const cosmosMsg = oneOf({
  bank: bankMsg,
  custom: openStruct({}),
  stargate: openStruct({ type_url: string, value: binary }),
  ibc: oneOf({
    transfer: openStruct({ channel_id: string, to_address: string, amount: coin, timeout }),
    send_packet: openStruct({ channel_id: string, data: binary, timeout }),
    close_channel: openStruct({ channel_id: string }),
  }),
  wasm: oneOf(publishedWasm),
  gov: oneOf({ vote: openStruct({ proposal_id: u64, vote: voteOption }) }),
})

export type CosmosMsg = Infer<typeof cosmosMsg>
