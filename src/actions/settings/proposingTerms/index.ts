import { lazy } from 'react'
import { constSelector, useRecoilValue, waitForAll } from 'recoil'
import { defineAction } from '../../defineAction'
import { exampleAddresses } from '../../examples'
import { withLive } from '../../lookups/withLive'
import { carryingOver, wasmExecute } from '../../../core/read/templates'
import type { ActionOptions } from '../../types'
import { useOptional } from '../../../state/useOptional'
import { emoji } from '../../../ui/icons'
import type { ConfigurableModules } from '../modules'
import { deposit, policy } from '../terms'
import { fields, liveTermsSelector, preProposeSelector, type ProposingTermsData } from './fields'

const Form = lazy(() => import('./Component'))

function useLiveTerms(modules: ConfigurableModules) {
  const fronts = useOptional(preProposeSelector(modules.map(({ address }) => address)))
  const all = useOptional(
    fronts && waitForAll(fronts.flatMap((front) => (front ? liveTermsSelector(front) : []))),
  )
  const prefixOf = (front: string) => modules[fronts?.indexOf(front) ?? -1]?.prefix ?? ''
  return all?.map((data) => ({ label: [prefixOf(data.prePropose), data.prePropose], data }))
}

export function makeProposingTermsAction(options: ActionOptions, modules: ConfigurableModules) {
  const fronts = preProposeSelector(modules.map(({ address }) => address))
  const { account, contract: prePropose, token } = exampleAddresses(options)
  const paid = { ...deposit.initial, kind: 'token', denom: 'ucosm', amount: '5000000' } as const
  return defineAction(options, {
    key: 'proposingTerms',
    Icon: emoji('🎟️'),
    category: 'governance',
    Component: withLive<ProposingTermsData>(Form, { useChoices: () => useLiveTerms(modules) }),
    fields,
    message: ({ prePropose, others, ...config }) =>
      wasmExecute(prePropose, { update_config: carryingOver(others, config) }),
    useConfirmed: (data) =>
      useRecoilValue(data ? fronts : constSelector([])).some((front) => front === data?.prePropose),
    useOffered: () => useOptional(fronts)?.some(Boolean) ?? false,
    useDefaults() {
      const first = useRecoilValue(fronts).find(Boolean)
      return useRecoilValue<Partial<ProposingTermsData>>(first ? liveTermsSelector(first) : constSelector({}))
    },
    examples: [
      {
        prePropose,
        deposit_info: paid,
        submission_policy: { ...policy.initial, allowlist: [{ address: account }] },
      },
      { prePropose, deposit_info: { ...paid, type: 'cw20', denom: token }, open_proposal_submission: false },
      { prePropose, deposit_info: { ...paid, kind: 'votingToken', denom: '' } },
    ],
  })
}
