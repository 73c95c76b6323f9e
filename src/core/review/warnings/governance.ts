import type { JsonObject } from '../../cosmos/json'
import type { TokenRef } from '../../cosmos/token'
import { totalWeight } from '../changes/changedFields'
import { integerAt } from '../../cosmos/readJson'
import type { Facts, Governance } from '../Review'
import { statedTransfers } from '../steps/transfers'
import { defineCheck, type Details, stepCheck } from './defineCheck'
import { canPass, decidesAlone, requiredCount } from './passRules'

/** The DAO's rules once every message has run, and the last message that touches them. */
function outcome({ changes }: Facts, { group, modules, totalPower }: Governance) {
  const ofGroup = changes.findLast(({ kind, contract }) => kind === 'members' && contract === group?.address)
  const ofModules = modules.map(({ address }) =>
    changes.findLast(({ kind, contract }) => kind === 'config' && contract === address),
  )
  const positions = [ofGroup, ...ofModules].flatMap((change) => change?.position ?? [])
  const weights = ofGroup?.after ?? group?.weights
  return {
    position: positions.length > 0 ? Math.max(...positions) : undefined,
    weights: weights ?? {},
    total: weights ? totalWeight(weights) : BigInt(totalPower),
    configs: modules.map(({ config }, index) => ofModules[index]?.after ?? config),
  }
}

function lockout(facts: Facts): Details[] {
  if (!facts.governance) return []
  const { position, total, configs } = outcome(facts, facts.governance)
  const stuck = configs.filter((config) => !canPass(config, total))
  if (position === undefined || !stuck[0]) return []
  if (stuck.length < configs.length) return [{ position, context: 'module' }]
  if (total === 0n) return [{ position, context: 'empty' }]
  const needed = requiredCount(stuck[0]) ?? 0n
  if (needed <= total) return [{ position, context: 'period' }]
  return [{ position, needed: needed.toString(), total: total.toString() }]
}

function deciders(configs: JsonObject[], weights: JsonObject): string[] {
  const total = totalWeight(weights)
  return Object.keys(weights).filter((address) =>
    configs.some((config) => decidesAlone(config, integerAt(weights, address) ?? 0n, total)),
  )
}

function takeoverByWeight(facts: Facts, governance: Governance): Details[] {
  const { position, weights, configs } = outcome(facts, governance)
  const configsBefore = governance.modules.map(({ config }) => config)
  const before = new Set(deciders(configsBefore, governance.group?.weights ?? {}))
  const after = deciders(configs, weights)
  // One of several who could each decide alone also gains, when left as the only one.
  const gaining = after.length === 1 && before.size > 1 ? after : after.filter((one) => !before.has(one))
  return gaining.filter((to) => to !== facts.sender).map((to) => ({ position, to }))
}

/** Governance tokens that would decide alone once their recipient stakes them. */
function takeoverByTokens(facts: Facts, governance: Governance): Details[] {
  const { total, configs } = outcome(facts, governance)
  const power = governance.powerToken?.denom ?? ''
  const givesPower = ({ denom }: TokenRef) => denom === power || power.startsWith(`factory/${denom}/`)
  const received = new Map<string, { position: number; amount: bigint }>()
  for (const { to, token, amount, position, kind } of statedTransfers(facts.steps)) {
    if (!to || to === facts.sender || kind === 'call' || !givesPower(token)) continue
    received.set(to, { position, amount: amount + (received.get(to)?.amount ?? 0n) })
  }
  return [...received]
    .filter(([, { amount }]) => configs.some((config) => decidesAlone(config, amount, total + amount)))
    .map(([to, { position }]) => ({ position, to, context: 'tokens' }))
}

export const GOVERNANCE_CHECKS = [
  defineCheck('governanceLockout', 'danger', lockout),
  defineCheck('singleController', 'danger', (facts) => {
    const { governance } = facts
    return governance ? [...takeoverByWeight(facts, governance), ...takeoverByTokens(facts, governance)] : []
  }),
  stepCheck(
    'pausesDao',
    'warning',
    ({ call }, { dao }) => call?.name === 'pause' && call.contract === dao?.address && {},
  ),
]
