import type { JsonObject } from '../../cosmos/json'
import type { TokenRef } from '../../cosmos/token'
import { depositIn } from '../../daos/configShape'
import { toPolicy } from '../../daos/prePropose/terms'
import type { Deposit } from '../../daos/types'
import { statedTransfers } from '../../read/transfers'
import { totalWeight } from '../changes/changedFields'
import type { Facts } from '../Review'
import type { Governance, GovernanceModule } from './Governance'

/** The DAO's rules once every message has run, and the last message that touches them. */
export function predictGovernance(facts: Facts, before: Governance): { after: Governance; path: number[] } {
  const paths: number[][] = [[]]
  function stateOf(address: string | undefined, wanted: string): JsonObject | undefined {
    const change = facts.changes.findLast(({ kind, contract }) => kind === wanted && contract === address)
    if (change) paths.push(change.path)
    return change?.after
  }

  function moduleAfter({ address, config: old, terms }: GovernanceModule): GovernanceModule {
    const config = stateOf(address, 'config')
    const gate = stateOf(terms?.prePropose, 'config')
    // The config that sets the deposit: the pre-propose module's, or for v1 the proposal module's own.
    const priced = terms?.prePropose ? gate : config
    return {
      address,
      config: config ?? old,
      terms: terms && {
        ...terms,
        ...(gate && terms.policy && { policy: toPolicy(gate) }),
        ...(priced && { deposit: depositIn(priced, before.powerToken) }),
      },
    }
  }

  const weights = stateOf(before.group?.address, 'members')
  const predicted = {
    ...before,
    ...(before.group &&
      weights && { group: { ...before.group, weights }, totalPower: String(totalWeight(weights)) }),
    modules: before.modules.map(moduleAfter),
  }
  const path = paths.reduce((last, one) => ((one[0] ?? -1) > (last[0] ?? -1) ? one : last))
  return { after: facts.governanceAfter ?? predicted, path }
}

/** The deposits that differ from before. */
export function newDeposits(facts: Facts): Deposit[] {
  const { governance } = facts
  if (!governance) return []
  const keyOf = (deposit?: Deposit) => `${deposit?.amount} ${deposit?.token.denom}`
  const old = new Set(governance.modules.map(({ terms }) => keyOf(terms?.deposit)))
  return predictGovernance(facts, governance)
    .after.modules.flatMap(({ terms }) => terms?.deposit ?? [])
    .filter((deposit) => !old.has(keyOf(deposit)))
}

/** What each recipient gets of the token that gives power once it is staked. */
export function powerTransfers({ steps, sender }: Facts, { powerToken }: Governance) {
  const power = powerToken?.denom ?? ''
  const givesPower = ({ denom }: TokenRef) => denom === power || power.startsWith(`factory/${denom}/`)
  const received = new Map<string, { path: number[]; amount: bigint }>()
  for (const { to, token, amount, path, kind } of statedTransfers(steps)) {
    if (!to || to === sender || kind === 'call' || !givesPower(token)) continue
    received.set(to, { path, amount: amount + (received.get(to)?.amount ?? 0n) })
  }
  return received
}
