import { lazy } from 'react'
import { constSelector, useRecoilValue, waitForAll } from 'recoil'
import { defineAction } from '../../defineAction'
import { useFound } from '../../lookups/useLookup'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../../actionBase/types'
import { useOptional } from '../../../state/useOptional'
import { emoji } from '../../../ui/icons'
import type { ConfigurableModules } from '../modules'
import { type ProposingTermsData, proposingTermsSpec } from './spec'
import { liveTermsSelector, preProposeSelector } from './live'

const Form = lazy(() => import('./Component'))

function useLiveTerms(modules: ConfigurableModules) {
  const fronts = useFound(preProposeSelector(modules.map(({ address }) => address)))
  const all = useFound(waitForAll((fronts ?? []).flatMap((front) => (front ? liveTermsSelector(front) : []))))
  const prefixOf = (front: string) => modules[fronts?.indexOf(front) ?? -1]?.prefix ?? ''
  return fronts && all?.map((data) => ({ label: [prefixOf(data.prePropose), data.prePropose], data }))
}

export function makeProposingTermsAction(options: ActionOptions, modules: ConfigurableModules) {
  const fronts = preProposeSelector(modules.map(({ address }) => address))
  return defineAction(options, {
    ...proposingTermsSpec(options, modules),
    Icon: emoji('🎟️'),
    category: 'governance',
    Component: withLive<ProposingTermsData>(Form, { useChoices: () => useLiveTerms(modules) }),
    useOffered: () => useOptional(fronts)?.some(Boolean) ?? false,
    replaces: {
      target: 'prePropose',
      useLive({ prePropose }) {
        const isOwn = useOptional(fronts)?.includes(prePropose)
        return useOptional(isOwn ? liveTermsSelector(prePropose) : undefined)
      },
    },
    useDefaults() {
      const first = useRecoilValue(fronts).find(Boolean)
      return useRecoilValue<Partial<ProposingTermsData>>(first ? liveTermsSelector(first) : constSelector({}))
    },
  })
}
