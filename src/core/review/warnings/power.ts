import { type GovernanceComparison, compareGovernance, type GovernanceModel } from '../governance/modelOf'
import { powerToPass } from '../governance/passRules'
import { predictGovernance } from '../governance/predictGovernance'
import type { Facts } from '../Review'
import { defineCheck, type Details } from './defineCheck'

function deciders({ weights, modules }: GovernanceModel): string[] {
  const decides = (weight: bigint) =>
    modules.some(({ opposed }) => opposed !== undefined && weight >= opposed)
  return [...weights].filter(([, weight]) => decides(weight)).map(([address]) => address)
}

/**
 * Whether this much of `total` passes a proposal under the rules afterwards, with all the rest against it.
 */
function passes(facts: Facts, power: bigint, total: bigint): boolean {
  const modules = facts.governance ? predictGovernance(facts, facts.governance).after.modules : []
  return modules.some(({ config }) => power >= (powerToPass(config, total, 'against') ?? total + 1n))
}

function controllers(facts: Facts, { before, after, path, staking }: GovernanceComparison): Details[] {
  const [could, can] = [new Set(deciders(before)), deciders(after)]
  // If several could each decide alone and only one is left, that one gains too.
  const gaining = can.length === 1 && could.size > 1 ? can : can.filter((one) => !could.has(one))
  const byStaking = [...staking].filter(
    ([to, { amount }]) =>
      !can.includes(to) && passes(facts, amount + (after.weights.get(to) ?? 0n), after.total + amount),
  )
  return [
    ...gaining.filter((to) => to !== facts.sender).map((to) => ({ path, to })),
    ...byStaking.map(([to, { path }]) => ({ path, to, context: 'tokens' })),
  ]
}

/** How much of the power afterwards is new, if all who get the DAO's token stake it. */
function newPower(facts: Facts, comparison: GovernanceComparison) {
  const { before, after, staking } = comparison
  const stakes = [...staking.values()]
  const staked = stakes.reduce((sum, { amount }) => sum + amount, 0n)
  // Count only growth of a member's share, since weights that all grow alike change nothing.
  const gains = [...after.weights].flatMap(([address, weight]) => {
    const old = before.weights.get(address) ?? 0n
    const gain = weight - (before.total === 0n ? 0n : (old * after.total) / before.total)
    return weight > old && gain > 0n && facts.governance?.group ? [gain] : []
  })
  const [part, total] = [gains.reduce((sum, gain) => sum + gain, staked), after.total + staked]
  const details = {
    path: stakes.at(-1)?.path ?? comparison.path,
    context: staked > 0n ? 'tokens' : undefined,
    share: { part: String(part), total: String(total) },
  }
  if (3n * part <= total || controllers(facts, comparison).length > 0) return undefined
  return { details, decides: 2n * part > total && passes(facts, part, total) }
}

const withModel = (find: (facts: Facts, comparison: GovernanceComparison) => Details[]) => (facts: Facts) => {
  const comparison = compareGovernance(facts)
  return comparison ? find(facts, comparison) : []
}

const newPowerThat = (decides: boolean) =>
  withModel((facts, comparison) => {
    const found = newPower(facts, comparison)
    return found?.decides === decides ? [found.details] : []
  })

/** What the messages do to who holds the power. */
export const POWER_CHECKS = [
  defineCheck('singleController', 'danger', withModel(controllers)),
  defineCheck('newcomersControl', 'danger', newPowerThat(true)),
  defineCheck('newPower', 'warning', newPowerThat(false)),
]
