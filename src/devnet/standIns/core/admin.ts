import type { CosmosMsg } from '../../../core/vm/serde/cosmosMsg'
import { type Call, fail, validAddress } from '../kit/call'
import type { Response } from '../kit/defineStandIn'
import { asMessages } from './modules'
import { admin, nominatedAdmin, pausedUntil, requireSender } from './state'

const NO_NOMINATION = 'No pending admin nomination.'

export function executeAdminMsgs(call: Call, { msgs }: { msgs: CosmosMsg[] }): Response {
  requireSender(call, admin.load(call))
  return { attributes: { action: 'execute_admin_msgs' }, messages: asMessages(msgs) }
}

export function unpause(call: Call): Response {
  requireSender(call, admin.load(call))
  pausedUntil.remove(call)
  return { attributes: { action: 'execute_unpause', sender: call.sender } }
}

/** With no nominee, the DAO becomes its own admin at once. */
export function nominateAdmin(call: Call, { admin: nominee }: { admin: string | null }): Response {
  if (nominee !== null) validAddress(nominee)
  requireSender(call, admin.load(call))
  if (nominatedAdmin.find(call)) {
    fail('The pending admin nomination must be withdrawn before a new nomination can be created.')
  }
  if (nominee === null) admin.save(call, call.self)
  else nominatedAdmin.save(call, nominee)
  return { attributes: { action: 'execute_nominate_admin', nomination: nominee ?? 'None' } }
}

export function acceptNomination(call: Call): Response {
  requireSender(call, nominatedAdmin.find(call) ?? fail(NO_NOMINATION))
  nominatedAdmin.remove(call)
  admin.save(call, call.sender)
  return { attributes: { action: 'execute_accept_admin_nomination', new_admin: call.sender } }
}

export function withdrawNomination(call: Call): Response {
  requireSender(call, admin.load(call))
  if (!nominatedAdmin.find(call)) fail(NO_NOMINATION)
  nominatedAdmin.remove(call)
  return { attributes: { action: 'execute_withdraw_admin_nomination', sender: call.sender } }
}
