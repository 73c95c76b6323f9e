import { string, uint128 } from '../../../core/vm/serde/scalars'
import { struct } from '../../../core/vm/serde/shapes'
import { type Call, queryContract, validAddress } from '../kit/call'
import type { Response } from '../kit/defineStandIn'
import { config, cw20s, cw721s } from './state'

type TokenKind = 'cw20' | 'cw721'

const LISTS = { cw20: cw20s, cw721: cw721s }

export function cw20Balance(call: Call, token: string): string {
  const query = { balance: { address: call.self } }
  return queryContract(call, token, query, 'cw20::query::BalanceResponse', struct({ balance: uint128 }))
    .balance
}

function cw721Info(call: Call, token: string) {
  const shape = struct({ name: string, symbol: string })
  return queryContract(call, token, { contract_info: {} }, 'cw721::query::ContractInfoResponse', shape)
}

/** A contract is listed only if it answers as a token of its kind. */
export function updateTokenList(kind: TokenKind) {
  const probe = kind === 'cw20' ? cw20Balance : cw721Info
  return (call: Call, { to_add, to_remove }: { to_add: string[]; to_remove: string[] }): Response => {
    for (const token of [...to_add, ...to_remove]) validAddress(token)
    for (const token of to_add) {
      probe(call, token)
      LISTS[kind].at(token).save(call, {})
    }
    for (const token of to_remove) LISTS[kind].at(token).remove(call)
    return { attributes: { action: `update_${kind}_list` } }
  }
}

export function receiveToken(kind: TokenKind) {
  return (call: Call): Response => {
    if (!config.load(call)[`automatically_add_${kind}s`]) return {}
    LISTS[kind].at(call.sender).save(call, {})
    return { attributes: { action: `receive_${kind}`, token: call.sender } }
  }
}
