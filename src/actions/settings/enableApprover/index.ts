import { lazy } from 'react'
import { constSelector, useRecoilValue } from 'recoil'
import { defineAction } from '../../defineAction'
import { exampleAddresses } from '../../examples'
import { withLive } from '../../lookups/withLive'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'
import { supports } from '../../../core/cosmos/contractVersion'
import { emoji } from '../../../ui/icons'
import { type ConfigurableModules, hasOptions } from '../modules'
import { canInstall, newModule } from '../newModule'
import { deposit, policy } from '../terms'
import { liveTermsSelector, preProposeSelector } from '../proposingTerms/fields'

export const CODE_NAME = 'dao-pre-propose-approval-single'

const fields = { module: wire.text(), approver: wire.text(), deposit, policy }

export type EnableApproverData = DataOf<typeof fields>

const takesApprover = (module: ConfigurableModules[0]) =>
  !hasOptions(module) && supports(module.version, 'submissionPolicy')

const Form = lazy(() => import('./Component'))

export function makeEnableApproverAction(options: ActionOptions, modules: ConfigurableModules) {
  const choices = modules
    .filter(takesApprover)
    .map(({ prefix, address }) => ({ label: [prefix, address], data: { module: address } }))
  const [first, ...rest] = choices.map(({ data }) => data.module)
  if (!first || !canInstall(options, CODE_NAME)) return null
  return defineAction(options, {
    key: 'enableApprover',
    Icon: emoji('✅'),
    category: 'governance',
    Component: withLive<EnableApproverData>(Form, { useChoices: () => choices }),
    fields: { ...fields, module: wire.oneOf<string>(first, ...rest) },
    message({ module, approver, deposit, policy }) {
      const info = newModule(options, CODE_NAME, {
        deposit_info: deposit,
        submission_policy: policy,
        extension: { approver },
      })
      return wasmExecute(module, { update_pre_propose_info: { info: { module_may_propose: { info } } } })
    },
    // The new pre-propose module replaces the old one, so it starts from that one's terms.
    useDefaults() {
      const [front] = useRecoilValue(preProposeSelector([first]))
      const terms = useRecoilValue(front ? liveTermsSelector(front) : constSelector(undefined))
      return terms ? { deposit: terms.deposit_info, policy: terms.submission_policy ?? policy.initial } : {}
    },
    examples: [{ approver: exampleAddresses(options).account }],
  })
}
