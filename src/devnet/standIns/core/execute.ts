import { cosmosMsg } from '../../../core/vm/serde/cosmosMsg'
import { binary, string, uint128 } from '../../../core/vm/serde/scalars'
import {
  anyVariant,
  type SerdeFields,
  list,
  option,
  struct,
  type Struct,
} from '../../../core/vm/serde/shapes'
import { type Call, fail, validAddress } from '../kit/call'
import { type Handler, on, type Response } from '../kit/defineStandIn'
import { displayExpiration, duration, expirationAfter } from '../kit/expiration'
import { instantiateModule, moduleInfo } from '../kit/modules'
import { acceptNomination, executeAdminMsgs, nominateAdmin, unpause, withdrawNomination } from './admin'
import { executeProposalHook, REPLY, updateProposalModules } from './modules'
import { admin, config, configShape, currentPause, items, pausedUntil, requireSender, subDaos } from './state'
import { receiveToken, updateTokenList } from './tokens'

/** A message that only the DAO itself may send, which is to say a proposal. */
function onProposal<F extends SerdeFields>(fields: F, run: (call: Call, msg: Struct<F>) => Response) {
  return on(fields, (call, msg) => {
    requireSender(call, call.self)
    return run(call, msg)
  })
}

const msgs = list(cosmosMsg)
const addresses = list(string)
const modules = list(moduleInfo)
const optionalText = option(string)

const message = anyVariant({
  execute_admin_msgs: on({ msgs }, executeAdminMsgs),
  execute_proposal_hook: on({ msgs }, executeProposalHook),
  pause: onProposal({ duration }, (call, msg) => {
    const end = expirationAfter(call.block, msg.duration)
    pausedUntil.save(call, end)
    return { attributes: { action: 'execute_pause', sender: call.sender, until: displayExpiration(end) } }
  }),
  unpause: on({}, unpause),
  receive: on({ sender: string, amount: uint128, msg: binary }, receiveToken('cw20')),
  receive_nft: on({ sender: string, token_id: string, msg: binary }, receiveToken('cw721')),
  remove_item: onProposal({ key: string }, (call, { key }) => {
    if (items.at(key).find(call) === undefined) fail('Key is missing from storage')
    items.at(key).remove(call)
    return { attributes: { action: 'execute_remove_item', key } }
  }),
  set_item: onProposal({ key: string, value: string }, (call, { key, value }) => {
    items.at(key).save(call, value)
    return { attributes: { action: 'execute_set_item', key, addr: value } }
  }),
  nominate_admin: on({ admin: optionalText }, nominateAdmin),
  accept_admin_nomination: on({}, acceptNomination),
  withdraw_admin_nomination: on({}, withdrawNomination),
  update_config: onProposal({ config: configShape }, (call, msg) => {
    config.save(call, msg.config)
    const { name, description, image_url } = msg.config
    return {
      attributes: { action: 'execute_update_config', name, description, image_url: image_url ?? 'None' },
    }
  }),
  update_cw20_list: onProposal({ to_add: addresses, to_remove: addresses }, updateTokenList('cw20')),
  update_cw721_list: onProposal({ to_add: addresses, to_remove: addresses }, updateTokenList('cw721')),
  update_proposal_modules: onProposal({ to_add: modules, to_disable: addresses }, updateProposalModules),
  update_voting_module: onProposal({ module: moduleInfo }, (call, { module }) => ({
    attributes: { action: 'execute_update_voting_module' },
    messages: [instantiateModule(module, call.self, REPLY.newVotingModule)],
  })),
  update_sub_daos: onProposal(
    { to_add: list(struct({ addr: string, charter: optionalText })), to_remove: addresses },
    (call, { to_add, to_remove }) => {
      for (const address of to_remove) subDaos.at(validAddress(address)).remove(call)
      for (const { addr, charter } of to_add) subDaos.at(validAddress(addr)).save(call, charter)
      return { attributes: { action: 'execute_update_sub_daos_list', sender: call.sender } }
    },
  ),
})

export const execute: Handler<Response> = (json) => {
  const run = message(json)
  return (call) => {
    if (currentPause(call) && ![call.self, admin.load(call)].includes(call.sender))
      fail('The contract is paused.')
    return run(call)
  }
}
