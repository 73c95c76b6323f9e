import { lazy } from 'react'
import { useRecoilValue, waitForAll } from 'recoil'
import { defineAction } from '../../defineAction'
import { exampleAddresses } from '../../examples'
import { withLive } from '../../lookups/withLive'
import { byField, carryingOver, wasmExecute } from '../../../core/read/templates'
import type { ActionOptions } from '../../types'
import { supports } from '../../../core/cosmos/contractVersion'
import { useOptional } from '../../../state/useOptional'
import { emoji } from '../../../ui/icons'
import type { ProposalModule } from '../../../core/daos/types'
import { type ConfigurableModules, hasOptions } from '../modules'
import { A_WEEK, threshold, veto, votingStrategy } from '../rules'
import { v1Deposit } from '../terms'
import { fields, liveConfigSelector, type ProposalConfigData } from './fields'

const Form = lazy(() => import('./Component'))

function useLiveConfigs(modules: ConfigurableModules) {
  const configs = useOptional(waitForAll(modules.map(({ address }) => liveConfigSelector(address))))
  return configs?.map((data, index) => ({ label: [modules[index]?.prefix ?? '', data.module], data }))
}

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

export function makeProposalConfigAction(options: ActionOptions, modules: ConfigurableModules) {
  const [first] = modules
  const { account, token } = exampleAddresses(options)
  const example = settingsOf<unknown>(first, {
    threshold: { ...threshold.initial, quorum: { kind: 'percent', percent: '0.2' } },
    voting_strategy: votingStrategy.initial,
    close_proposal_on_execution_failure: true,
    veto: { ...veto.initial, kind: 'vetoer', vetoer: account, timelock_duration: A_WEEK },
    deposit_info: { ...v1Deposit.initial, kind: 'token', denom: token, amount: '5' },
  })
  return defineAction(options, {
    key: 'proposalConfig',
    Icon: emoji('🗳️'),
    category: 'governance',
    Component: withLive<ProposalConfigData>(Form, { useChoices: () => useLiveConfigs(modules) }),
    fields,
    message({ module, others, ...config }) {
      const update = (one: ProposalModule) =>
        wasmExecute(one.address, { update_config: carryingOver(others, settingsOf(one, config)) })
      return byField(module, Object.fromEntries(modules.map((one) => [one.address, update(one)])))
    },
    useDefaults: () => useRecoilValue(liveConfigSelector(first.address)),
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
