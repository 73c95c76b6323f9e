import { normalizeAddress } from '../../cosmos/address'
import { type Json, jsonAt, listAt, stringifyJson } from '../../cosmos/json'
import { integerAt, objectAt, textAt } from '../../cosmos/readJson'
import { completedActions, observed } from '../../fork/Rehearsal'
import { allNodes } from '../../read/MsgNode'
import type { Facts } from '../Review'
import type { Step } from '../../read/Step'
import { defineCheck, type Details, stepCheck } from './defineCheck'

/**
 * Whether `to` is the sender, or a contract that acts only by the sender's vote. A contract that merely
 * claims to be ours passes only if a rehearsal ran, which then judges it.
 */
export function isUs({ sender, ours }: Facts, to: string): boolean {
  const { agents = [], unvouched = [], accounted } = ours ?? {}
  return [sender, ...agents, ...(accounted ? unvouched : [])].includes(normalizeAddress(to))
}

/**
 * The warning's details for a role that goes to `to`, or is given up if there is no `to`.
 * Undefined if it stays with us.
 */
function handover(facts: Facts, subject = '', to?: string): Details | undefined {
  if (!to) return { subject, context: 'none' }
  // A new DAO is made its own admin as the last step of its creation.
  const isNew = facts.effects?.contracts.some(({ kind, address }) => kind === 'instantiate' && address === to)
  if (isNew && to === subject) return undefined
  return to.split(', ').every((one) => isUs(facts, one)) ? undefined : { subject, to }
}

/**
 * Limits a rule that goes by a call's name to calls that were not rehearsed. The accounting
 * judges the others.
 */
function unrehearsed(test: (step: Step) => Details | undefined | false) {
  return (step: Step, { rehearsal }: Facts) => {
    const seen = observed(rehearsal)
    return (step.elsewhere || !seen || step.position >= completedActions(seen.now)) && test(step)
  }
}

/**
 * Whether a rehearsal confirms a warning that was raised by a call's name: the contract then stores the
 * party, or no longer stores us. True if the call was not rehearsed.
 */
function isBorneOut({ position, elsewhere }: Step, { ours }: Facts, { subject, to }: Details): boolean {
  const contract = typeof subject === 'string' && normalizeAddress(subject)
  const seen = ours?.roles?.find((one) => one.position === position && one.contract === contract)
  if (elsewhere || !seen || seen.isVacated) return true
  return typeof to === 'string' && seen.entered.some((party) => to.toLowerCase().includes(party))
}

function byName(test: (step: Step, facts: Facts) => Details | undefined | false) {
  return (step: Step, facts: Facts) => {
    const details = test(step, facts)
    return details && (!step.call || isBorneOut(step, facts, details)) && details
  }
}

/**
 * Picks the address to warn of among several fields that a contract may read. An outsider wins, so that a
 * decoy field cannot hide the real one.
 */
function gravest(facts: Facts, candidates: (string | undefined)[]): string | undefined {
  return candidates.find((to) => to && !isUs(facts, to)) ?? candidates.find(Boolean)
}

function configChange({ call, path }: Step, { changes }: Facts) {
  if (call?.name !== 'update_config') return undefined
  return changes.find(
    (one) => one.path.join() === path.join() && one.contract === call.contract && one.kind === 'config',
  )
}

/** A config field that names another address than before. Without the old config, `assumed` stands for it. */
function newInConfig(step: Step, facts: Facts, path: string[], assumed?: string) {
  const { call } = step
  if (call?.name !== 'update_config') return undefined
  const change = configChange(step, facts)
  if (!change && !assumed) return undefined
  const old = change ? textAt(change.before, ...path) : assumed
  const named = [textAt(call.args, ...path), textAt(call.args, 'config', ...path)]
  const to = gravest(
    facts,
    named.filter((address) => address !== old),
  )
  return to ? { subject: call.contract, to } : undefined
}

function adminChange({ msg, call, proto }: Step, facts: Facts) {
  const body = objectAt(msg, 'wasm', 'update_admin') ?? objectAt(msg, 'wasm', 'clear_admin')
  if (body)
    return handover(facts, textAt(body, 'contract_addr'), textAt(msg, 'wasm', 'update_admin', 'admin'))
  if (proto?.typeUrl.endsWith('.MsgChangeAdmin')) {
    return handover(facts, textAt(proto.value, 'denom'), textAt(proto.value, 'newAdmin'))
  }
  switch (call?.name) {
    case 'nominate_admin':
      // With nobody named, a DAO becomes its own admin.
      return handover(facts, call.contract, textAt(call.args, 'admin') ?? call.contract)
    case 'update_admin':
      return handover(facts, call.contract, textAt(call.args, 'admin'))
    case 'update_admins':
      return handover(facts, call.contract, listAt(call.args, 'admins').map(String).join(', '))
  }
  return undefined
}

/** The steps of a two-step handover that give nothing away. */
const KEEPS_OWNER = ['accept_proposed', 'clear_proposed']

function offer(facts: Facts, subject: string, args: Json): Details | undefined {
  const named = ['owner', 'new_owner', 'proposed'].map((field) => textAt(args, field))
  const to = gravest(facts, named)
  const details = to ? handover(facts, subject, to) : undefined
  return details && { ...details, context: 'offered' }
}

/** Roles that a call grants by name, and those that an action says that it gives. */
function grantedRoles(facts: Facts): Details[] {
  const called = facts.steps.flatMap((step) => {
    const { call, path } = step
    if (call?.name !== 'grant_role' && call?.name !== 'assign_role') return []
    const named = ['address', 'account', 'addr', 'grantee'].map((field) => textAt(call.args, field))
    const role = textAt(call.args, 'role') ?? stringifyJson(jsonAt(call.args, 'role') ?? null)
    const details = {
      path,
      role,
      subject: call.contract,
      to: gravest(facts, named) ?? stringifyJson(call.args),
    }
    return isBorneOut(step, facts, details) ? [details] : []
  })
  const stated = allNodes(facts.tree).flatMap(({ path, facts: own }) =>
    own.flatMap((fact) =>
      fact.kind === 'role' ? [{ path, role: fact.role, subject: fact.contract, to: fact.address }] : [],
    ),
  )
  return [...called, ...stated].filter(({ to }) => !isUs(facts, to))
}

function ownershipChange(step: Step, facts: Facts) {
  const { call } = step
  if (call?.name === 'update_ownership' && call.args !== 'accept_ownership') {
    return handover(facts, call.contract, textAt(call.args, 'transfer_ownership', 'new_owner'))
  }
  if (call?.name === 'renounce_ownership') return handover(facts, call.contract)
  if (call?.name === 'propose_new_owner') return offer(facts, call.contract, call.args)
  const proposal = call?.name === 'update_owner' ? objectAt(call.args, 'propose_new_owner') : undefined
  if (call && proposal) return offer(facts, call.contract, proposal)
  if (call?.name === 'update_owner' && KEEPS_OWNER.includes(textAt(call.args) ?? '')) return undefined
  if (call?.name === 'transfer_ownership' || call?.name === 'update_owner') {
    const named = [textAt(call.args, 'new_owner'), textAt(call.args, 'owner')]
    return handover(facts, call.contract, gravest(facts, named))
  }
  const change = configChange(step, facts)
  if (change && textAt(change.before, 'owner') && !textAt(change.after, 'owner')) {
    return handover(facts, change.contract)
  }
  const inConfig = newInConfig(step, facts, ['owner'], facts.sender)
  return inConfig && handover(facts, inConfig.subject, inConfig.to)
}

function minterChange({ call }: Step, facts: Facts) {
  if (call?.name === 'update_minter') return handover(facts, call.contract, textAt(call.args, 'new_minter'))
  if (call?.name === 'update_minter_ownership' && call.args !== 'accept_ownership') {
    return handover(facts, call.contract, textAt(call.args, 'transfer_ownership', 'new_owner'))
  }
  const isAllowance = call?.name === 'set_minter_allowance' && integerAt(call.args, 'allowance') !== 0n
  return isAllowance && handover(facts, call.contract, textAt(call.args, 'address'))
}

function proposalModuleChange({ call }: Step) {
  if (call?.name !== 'update_proposal_modules') return undefined
  const added = listAt(call.args, 'to_add').length
  const removed = listAt(call.args, 'to_disable').length + listAt(call.args, 'to_remove').length
  return added + removed > 0 && { subject: call.contract, added, removed }
}

function grant(typeName: string) {
  return ({ proto }: Step) => proto?.typeUrl.endsWith(typeName) && { to: textAt(proto.value, 'grantee') }
}

/** Messages that let someone else act without a vote, or take that power from the DAO. */
export const CONTROL_CHECKS = [
  stepCheck('adminChange', 'danger', byName(adminChange)),
  stepCheck('ownershipChange', 'danger', byName(ownershipChange)),
  stepCheck('minterChange', 'danger', byName(minterChange)),
  defineCheck('roleGranted', 'danger', grantedRoles),
  stepCheck(
    'votingModuleChange',
    'danger',
    ({ call }) => call?.name === 'update_voting_module' && { subject: call.contract },
  ),
  stepCheck('proposalModuleChange', 'danger', proposalModuleChange),
  stepCheck('moduleDaoChange', 'danger', (step, facts) => newInConfig(step, facts, ['dao'], step.sender)),
  stepCheck('vetoerChange', 'warning', (step, facts) => newInConfig(step, facts, ['veto', 'vetoer'])),
  stepCheck('authzGrant', 'danger', grant('.authz.v1beta1.MsgGrant')),
  stepCheck('feeGrant', 'warning', grant('.feegrant.v1beta1.MsgGrantAllowance')),
  stepCheck(
    'cw20Allowance',
    'warning',
    unrehearsed(
      ({ call }) =>
        call?.name === 'increase_allowance' && { subject: call.contract, to: textAt(call.args, 'spender') },
    ),
  ),
  stepCheck(
    'nftApproval',
    'warning',
    unrehearsed(({ call }) => {
      const to = call?.name === 'approve' ? textAt(call.args, 'spender') : textAt(call?.args, 'operator')
      return to !== undefined && call?.name.startsWith('approve') && { subject: call.contract, to }
    }),
  ),
  stepCheck('rewardsRedirected', 'warning', ({ msg }, facts) => {
    const to = jsonAt(msg, 'distribution', 'set_withdraw_address', 'address')
    return typeof to === 'string' && to !== facts.sender && { to }
  }),
]
