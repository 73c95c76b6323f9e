import type { DataOf } from '../../../core/read/Field'
import { wire } from '../../../core/read/wire'
import { ifPresent } from '../liveConfig'
import { A_WEEK, threshold, veto, votingStrategy } from '../rules'
import { v1Deposit } from '../terms'
import { exampleAddresses } from '../../examples'
import { byField, carryingOver, wasmExecute } from '../../../core/read/templates'
import { supports } from '../../../core/cosmos/contractVersion'
import type { ProposalModule } from '../../../core/daos/types'
import { type ConfigurableModules, hasOptions } from '../modules'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'

export const fields = {
  module: wire.text(),
  threshold: ifPresent(threshold),
  voting_strategy: ifPresent(votingStrategy),
  max_voting_period: wire.duration(),
  min_voting_period: wire.optional(wire.duration()),
  only_members_execute: wire.optional(wire.flag()),
  allow_revoting: wire.flag(),
  close_proposal_on_execution_failure: ifPresent(wire.flag()),
  veto: ifPresent(veto),
  deposit_info: ifPresent(v1Deposit),
  dao: wire.text(),
  others: wire.json(),
}

export type ProposalConfigData = DataOf<typeof fields>

/** Picks, out of `all`, the settings that this module's kind and version have. */
function settingsOf<T>(module: ProposalModule, all: Record<string, T>) {
  const isV2 = supports(module.version, 'prePropose')
  const has: Record<string, boolean> = {
    threshold: !hasOptions(module),
    voting_strategy: hasOptions(module),
    close_proposal_on_execution_failure: isV2,
    veto: supports(module.version, 'veto'),
    deposit_info: !isV2,
  }
  return Object.fromEntries(Object.entries(all).filter(([key]) => has[key] ?? true))
}

export function proposalConfigSpec(options: SenderOptions, modules: ConfigurableModules) {
  const [first] = modules
  const { account, token } = exampleAddresses(options)
  const example = settingsOf<unknown>(first, {
    threshold: { ...threshold.initial, quorum: { kind: 'percent', percent: '0.2' } },
    voting_strategy: votingStrategy.initial,
    close_proposal_on_execution_failure: true,
    veto: { ...veto.initial, kind: 'vetoer', vetoer: account, timelock_duration: A_WEEK },
    deposit_info: { ...v1Deposit.initial, kind: 'token', denom: token, amount: '5' },
  })
  return defineSpec({
    key: 'proposalConfig',
    fields,
    message({ module, others, ...config }) {
      const update = (one: ProposalModule) =>
        wasmExecute(one.address, { update_config: carryingOver(others, settingsOf(one, config)) })
      return byField(module, Object.fromEntries(modules.map((one) => [one.address, update(one)])))
    },
    explains: () => [{ change: 'settings' }],
    examples: [
      {
        ...example,
        module: first.address,
        max_voting_period: A_WEEK,
        only_members_execute: true,
        dao: options.address,
      },
    ],
  })
}
