import { lazy } from 'react'
import { useRecoilValue, waitForAll } from 'recoil'
import { useOptional } from '../../../state/useOptional'
import { defineAction } from '../../defineAction'
import { useFound } from '../../lookups/useLookup'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../../actionBase/types'
import { emoji } from '../../../ui/icons'
import type { ConfigurableModules } from '../modules'
import { type ProposalConfigData, proposalConfigSpec } from './spec'
import { liveConfigSelector } from './live'

const Form = lazy(() => import('./Component'))

function useLiveConfigs(modules: ConfigurableModules) {
  const configs = useFound(waitForAll(modules.map(({ address }) => liveConfigSelector(address))))
  return configs?.map((data, index) => ({ label: [modules[index]?.prefix ?? '', data.module], data }))
}

export function makeProposalConfigAction(options: ActionOptions, modules: ConfigurableModules) {
  const [first] = modules
  return defineAction(options, {
    ...proposalConfigSpec(options, modules),
    Icon: emoji('🗳️'),
    category: 'governance',
    Component: withLive<ProposalConfigData>(Form, { useChoices: () => useLiveConfigs(modules) }),
    useDefaults: () => useRecoilValue(liveConfigSelector(first.address)),
    replaces: {
      target: 'module',
      useLive: ({ module }) => useOptional(module ? liveConfigSelector(module) : undefined),
    },
  })
}
