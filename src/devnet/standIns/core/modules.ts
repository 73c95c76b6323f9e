import { type CosmosMsg, cosmosMsg } from '../../../core/vm/serde/cosmosMsg'
import { list, struct } from '../../../core/vm/serde/shapes'
import { type Call, fail, orElse, parseAs, validAddress } from '../kit/call'
import { readInstantiation, type Reply, type Response } from '../kit/defineStandIn'
import { instantiateModule, type ModuleInfo } from '../kit/modules'
import { activeModuleCount, proposalModules, totalModuleCount, UNAUTHORIZED, votingModule } from './state'

export const REPLY = { proposalModule: 0n, firstVotingModule: 1n, newVotingModule: 2n }
export const NO_ACTIVE_MODULES = 'Execution would result in no proposal modules being active.'

export const asMessages = (msgs: CosmosMsg[]) => msgs.map((msg) => ({ msg }))

export function executeProposalHook(call: Call, { msgs }: { msgs: CosmosMsg[] }): Response {
  const module = proposalModules.at(call.sender).find(call) ?? fail(UNAUTHORIZED)
  if (module.status !== 'enabled')
    fail('Proposal module with address is disabled and cannot execute messages.')
  return { attributes: { action: 'execute_proposal_hook' }, messages: asMessages(msgs) }
}

export function updateProposalModules(
  call: Call,
  msg: { to_add: ModuleInfo[]; to_disable: string[] },
): Response {
  for (const address of msg.to_disable) {
    const stored = proposalModules.at(validAddress(address))
    const module = stored.find(call) ?? fail(`Proposal module with address (${address}) does not exist.`)
    if (module.status === 'disabled') fail(`Proposal module with address (${address}) is already disabled.`)
    stored.save(call, { ...module, status: 'disabled' })
  }
  const remaining = activeModuleCount.load(call) - BigInt(msg.to_disable.length)
  if (remaining === 0n && msg.to_add.length === 0) fail(NO_ACTIVE_MODULES)
  activeModuleCount.save(call, remaining)
  return {
    attributes: { action: 'execute_update_proposal_modules' },
    messages: msg.to_add.map((info) => instantiateModule(info, call.self, REPLY.proposalModule)),
  }
}

/** Records a module that has been instantiated, and runs the messages that its reply's data asks for. */
export function registerModule(call: Call, reply: Reply): Response {
  const { address, data } = readInstantiation(reply)
  const callback = () => parseAs('ModuleInstantiateCallback', struct({ msgs: list(cosmosMsg) }), data).msgs
  const messages = reply.id === REPLY.newVotingModule ? [] : asMessages(orElse(callback, []))

  if (reply.id !== REPLY.proposalModule) {
    votingModule.save(call, address)
    return { attributes: { voting_module: address }, messages }
  }
  const total = totalModuleCount.load(call)
  proposalModules.at(address).save(call, { address, prefix: prefixFor(Number(total)), status: 'enabled' })
  activeModuleCount.save(call, activeModuleCount.load(call) + 1n)
  totalModuleCount.save(call, total + 1n)
  return { attributes: { prop_module: address }, messages }
}

/** A to Z, then AA. */
function prefixFor(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26))
  return index < 26 ? letter : prefixFor(Math.floor(index / 26) - 1) + letter
}
