import { integerAt } from '../../cosmos/readJson'
import { policyRefusal } from '../../daos/policy'
import type { Facts } from '../Review'
import type { Governance, GovernanceModule } from './Governance'
import { powerToPass, SHORTEST_VOTE_SECONDS, votingTimes } from './passRules'
import { powerTransfers, predictGovernance } from './predictGovernance'

/** What one proposal module's rules amount to. An undefined field is not known. */
export type ModuleModel = {
  address: string
  /** The least power that passes a proposal if everyone else votes against it. */
  opposed?: bigint
  /** The least power that passes a proposal if nobody else votes in time. */
  unopposed?: bigint
  times?: ReturnType<typeof votingTimes>
  /** Who may propose, where they can all be named. */
  proposers?: string[]
  /** Why nothing can ever pass in it. */
  stuck?: 'empty' | 'count' | 'period' | 'proposers' | 'deposit'
}

export type GovernanceModel = { weights: Map<string, bigint>; total: bigint; modules: ModuleModel[] }

/**
 * `path` is the last message that changes the rules, and `staking` has what each recipient could newly stake.
 */
export type GovernanceComparison = {
  before: GovernanceModel
  after: GovernanceModel
  path: number[]
  staking: ReturnType<typeof powerTransfers>
}

const comparisons = new WeakMap<Facts, GovernanceComparison>()

/** Who can propose, who can pass a proposal and how fast, before the messages and after them. */
export function compareGovernance(facts: Facts): GovernanceComparison | undefined {
  const { governance } = facts
  if (!governance || comparisons.has(facts)) return comparisons.get(facts)
  const { after, path } = predictGovernance(facts, governance)
  const staking = powerTransfers(facts, governance)
  const comparison = { before: modelOf(governance, facts), after: modelOf(after, facts), path, staking }
  comparisons.set(facts, comparison)
  return comparison
}

function modelOf({ group, voters, totalPower, modules }: Governance, { supplies }: Facts): GovernanceModel {
  const entries = Object.entries(group?.weights ?? voters ?? {})
  const weights = new Map(entries.map(([address, weight]) => [address, integerAt(weight) ?? 0n]))
  const total = BigInt(totalPower)
  const members = [...weights].filter(([, weight]) => weight > 0n).map(([address]) => address)

  function proposersOf({ terms }: GovernanceModule): string[] | undefined {
    const policy = terms?.policy
    if (!policy || policy.anyone || (policy.members && !group)) return undefined
    const isMember = new Set(members)
    return [...new Set([...members, ...policy.allowlist])].filter(
      (address) => !policyRefusal(policy, address, isMember.has(address)),
    )
  }

  function moduleModel(module: GovernanceModule): ModuleModel {
    const { address, config, terms: { deposit } = {} } = module
    const [opposed, unopposed] = [powerToPass(config, total, 'against'), powerToPass(config, total, 'absent')]
    const [times, proposers] = [votingTimes(config), proposersOf(module)]
    const supply = deposit && supplies[deposit.token.denom]?.amount
    const reasons = {
      empty: total === 0n,
      count: opposed !== undefined && opposed > total,
      period: times !== undefined && times.open < SHORTEST_VOTE_SECONDS,
      proposers: proposers?.length === 0,
      deposit: deposit && supply !== undefined && BigInt(deposit.amount) > BigInt(supply),
    }
    const stuck = (Object.keys(reasons) as (keyof typeof reasons)[]).find((reason) => reasons[reason])
    return { address, opposed, unopposed, times, proposers, stuck }
  }

  return { weights, total, modules: modules.map(moduleModel) }
}

/** Pairs the old and new model of each module that exists both before and after. */
export function modulePairs({
  before,
  after,
}: GovernanceComparison): { old: ModuleModel; next: ModuleModel }[] {
  return after.modules.flatMap((next) => {
    const old = before.modules.find(({ address }) => address === next.address)
    return old ? [{ old, next }] : []
  })
}
