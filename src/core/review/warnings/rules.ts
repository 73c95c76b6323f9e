import { jsonAt } from '../../cosmos/json'
import { integerAt, objectAt, textAt } from '../../cosmos/readJson'
import type { Step } from '../../read/Step'
import {
  type GovernanceComparison,
  compareGovernance,
  type ModuleModel,
  modulePairs,
} from '../governance/modelOf'
import { fewestVoters } from '../governance/passRules'
import type { Facts } from '../Review'
import { type Check, defineCheck, type Details, stepCheck } from './defineCheck'
import type { Severity } from './WarningCheck'

const DAY = 86_400
const LONGEST_VOTE = 90 * DAY

type Test = (
  old: ModuleModel,
  next: ModuleModel,
  comparison: GovernanceComparison,
) => Details | undefined | false

/**
 * Makes a check that compares each proposal module before and after. It skips a module in which nothing can
 * pass, which is reported as a lockout.
 */
function moduleCheck(code: string, severity: Severity, test: Test): Check {
  return defineCheck(code, severity, (facts) => {
    const comparison = compareGovernance(facts)
    if (!comparison) return []
    return modulePairs(comparison).flatMap(({ old, next }) => {
      const details = !next.stuck && test(old, next, comparison)
      return details ? [{ ...details, path: comparison.path }] : []
    })
  })
}

function lockout(facts: Facts): Details[] {
  const comparison = compareGovernance(facts)
  if (!comparison) return []
  const { after, path } = comparison
  const { next } =
    modulePairs(comparison).find(({ old, next }) => next.stuck && next.stuck !== old.stuck) ?? {}
  if (!next) return []
  if (after.modules.some(({ stuck }) => !stuck)) return [{ path, context: 'module' }]
  if (next.stuck !== 'count') return [{ path, context: next.stuck }]
  return [{ path, needed: String(next.opposed), total: String(after.total) }]
}

/** Whether the share of the power that it takes has fallen. A change of the total alone does not count. */
function fell(
  kind: 'opposed' | 'unopposed',
  old: ModuleModel,
  next: ModuleModel,
  { before, after }: GovernanceComparison,
) {
  const [was, is] = [old[kind], next[kind]]
  // What is needed is rounded up to a whole weight, so the old share may have been lower by up to one.
  return was !== undefined && is !== undefined && is * before.total <= (was - 1n) * after.total
}

function needs(power: bigint, { after }: GovernanceComparison): Details {
  const count = fewestVoters(after.weights, power)
  return {
    share: { part: String(power), total: String(after.total) },
    ...(count ? { count } : { context: 'share' }),
  }
}

/** A minority could pass a proposal before the others notice it. */
const rushed: Test = (old, next, comparison) => {
  const { times, unopposed } = next
  if (!times || unopposed === undefined || times.open + times.timelock >= DAY) return undefined
  const isSooner = old.times && times.open + times.timelock < old.times.open + old.times.timelock
  const isWorse = isSooner || fell('unopposed', old, next, comparison)
  const isMinority = 2n * unopposed < comparison.after.total
  return (
    isWorse &&
    isMinority && { ...needs(unopposed, comparison), time: { seconds: times.open + times.timelock } }
  )
}

const short: Test = (old, next, comparison) => {
  const open = next.times?.open ?? DAY
  return (
    open < DAY &&
    open < (old.times?.open ?? 0) &&
    !rushed(old, next, comparison) && { time: { seconds: open } }
  )
}

const slow: Test = ({ times: was }, { times: is }) => {
  if (!was || !is) return undefined
  if (is.soonest > LONGEST_VOTE && is.soonest > was.soonest)
    return { context: 'always', time: { seconds: is.soonest } }
  return is.open > LONGEST_VOTE && is.open > was.open && { time: { seconds: is.open } }
}

const minorityDecides: Test = (old, next, comparison) => {
  const { opposed } = next
  const isMinority = opposed !== undefined && 2n * opposed < comparison.after.total
  return isMinority && fell('opposed', old, next, comparison) && needs(opposed, comparison)
}

const lowQuorum: Test = (old, next, comparison) => {
  const { unopposed } = next
  if (unopposed === undefined || rushed(old, next, comparison) || minorityDecides(old, next, comparison))
    return undefined
  return (
    10n * unopposed < comparison.after.total &&
    fell('unopposed', old, next, comparison) &&
    needs(unopposed, comparison)
  )
}

const soleProposer: Test = (old, { proposers = [] }, { after }) => {
  const [to] = proposers
  const hasOthers = after.weights.get(to ?? '') !== after.total
  return proposers.length === 1 && hasOthers && old.proposers?.join() !== to && { to }
}

const votersBarred: Test = (old, next, comparison) => {
  if (!next.proposers || soleProposer(old, next, comparison)) return undefined
  const [could, can] = [old.proposers && new Set(old.proposers), new Set(next.proposers)]
  const barred = [...comparison.after.weights].filter(
    ([address, weight]) => weight > 0n && !can.has(address) && (could?.has(address) ?? true),
  )
  return barred.length > 0 && { count: barred.length }
}

/**
 * The contract that a proposal module would take its proposals from, and whether the
 * deployment vouches for it.
 */
function newGate({ call }: Step, { codeIds }: Facts) {
  const info =
    call?.name === 'update_pre_propose_info' && objectAt(call.args, 'info', 'module_may_propose', 'info')
  if (!call || !info) return undefined
  const code = integerAt(info, 'code_id')?.toString()
  const isListed = Object.entries(codeIds).some(
    ([name, id]) => name.includes('pre-propose') && String(id) === code,
  )
  const isOwn = textAt(jsonAt(info, 'admin'), 'address', 'addr') === undefined
  return { isKnown: isListed && isOwn, details: { subject: call.contract, code } }
}

/** What the messages do to who can propose, and to how much power and time it takes to pass a proposal. */
export const RULE_CHECKS = [
  defineCheck('governanceLockout', 'danger', lockout),
  moduleCheck('rushedVote', 'danger', rushed),
  moduleCheck('soleProposer', 'danger', soleProposer),
  stepCheck('proposingHandedOver', 'danger', (step, facts) => {
    const gate = newGate(step, facts)
    return gate && !gate.isKnown && gate.details
  }),
  stepCheck('proposingReplaced', 'warning', (step, facts) => {
    const gate = newGate(step, facts)
    return gate?.isKnown && gate.details
  }),
  moduleCheck('minorityDecides', 'warning', minorityDecides),
  moduleCheck('lowQuorum', 'warning', lowQuorum),
  moduleCheck('shortVote', 'warning', short),
  moduleCheck('slowVote', 'warning', slow),
  moduleCheck('votersBarred', 'warning', votersBarred),
]
