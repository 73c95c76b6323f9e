import { boolean, string, u32 } from '../../../core/vm/serde/scalars'
import { openStruct, option, struct, word } from '../../../core/vm/serde/shapes'
import { type Call, fail } from '../kit/call'
import { expiration, isExpired } from '../kit/expiration'
import { item, map, textKey } from '../kit/storage'

export const configShape = struct({
  name: string,
  description: string,
  image_url: option(string),
  automatically_add_cw20s: boolean,
  automatically_add_cw721s: boolean,
  dao_uri: option(string),
})

const proposalModule = struct({ address: string, prefix: string, status: word('enabled', 'disabled') })

export const config = item('config_v2', configShape)
export const admin = item('admin', string)
export const nominatedAdmin = item('nominated_admin', string)
export const pausedUntil = item('paused', expiration)
export const votingModule = item('voting_module', string, 'cosmwasm_std::addresses::Addr')
export const proposalModules = map(['proposal_modules_v2'], textKey, proposalModule)
export const activeModuleCount = item('active_proposal_module_count', u32)
export const totalModuleCount = item('total_proposal_module_count', u32)
export const items = map(['items'], textKey, string)
export const cw20s = map(['cw20s'], textKey, openStruct({}))
export const cw721s = map(['cw721s'], textKey, openStruct({}))
export const subDaos = map(['sub_daos'], textKey, option(string))

export const UNAUTHORIZED = 'Unauthorized.'

export function requireSender(call: Call, address: string): void {
  if (call.sender !== address) fail(UNAUTHORIZED)
}

/** When the current pause ends, if there is one. */
export function currentPause(call: Call) {
  const end = pausedUntil.find(call)
  return end && !isExpired(end, call.block) ? end : undefined
}
