import { lazy } from 'react'
import { constSelector, useRecoilValue } from 'recoil'
import { defineAction } from '../../defineAction'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../../actionBase/types'
import { emoji } from '../../../ui/icons'
import type { ConfigurableModules } from '../modules'
import { policy } from '../terms'
import { liveTermsSelector, preProposeSelector } from '../proposingTerms/live'
import { type EnableApproverData, takesApprover, enableApproverSpec } from './spec'

const Form = lazy(() => import('./Component'))

export function makeEnableApproverAction(options: ActionOptions, modules: ConfigurableModules) {
  const spec = enableApproverSpec(options, modules)
  if (!spec) return null
  const choices = modules
    .filter(takesApprover)
    .map(({ prefix, address }) => ({ label: [prefix, address], data: { module: address } }))
  return defineAction(options, {
    ...spec,
    Icon: emoji('✅'),
    category: 'governance',
    Component: withLive<EnableApproverData>(Form, { useChoices: () => choices }),
    // The new pre-propose module replaces the old one, so it starts from that one's terms.
    useDefaults() {
      const [front] = useRecoilValue(preProposeSelector([spec.fields.module.initial]))
      const terms = useRecoilValue(front ? liveTermsSelector(front) : constSelector(undefined))
      return terms ? { deposit: terms.deposit_info, policy: terms.submission_policy ?? policy.initial } : {}
    },
  })
}
