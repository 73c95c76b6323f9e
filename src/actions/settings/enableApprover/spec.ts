import { exampleAddresses } from '../../examples'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { supports } from '../../../core/cosmos/contractVersion'
import { type ConfigurableModules, hasOptions } from '../modules'
import { canInstall, newModule } from '../newModule'
import { deposit, policy } from '../terms'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'

export const CODE_NAME = 'dao-pre-propose-approval-single'

const fields = { module: wire.text(), approver: wire.text(), deposit, policy }

export type EnableApproverData = DataOf<typeof fields>

export const takesApprover = (module: ConfigurableModules[0]) =>
  !hasOptions(module) && supports(module.version, 'submissionPolicy')

export function enableApproverSpec(options: SenderOptions, modules: ConfigurableModules) {
  const [first, ...rest] = modules.filter(takesApprover).map(({ address }) => address)
  if (!first || !canInstall(options, CODE_NAME)) return null
  return defineSpec({
    key: 'enableApprover',
    fields: { ...fields, module: wire.oneOf<string>(first, ...rest) },
    message({ module, approver, deposit, policy }) {
      const info = newModule(options, CODE_NAME, {
        deposit_info: deposit,
        submission_policy: policy,
        extension: { approver },
      })
      return wasmExecute(module, { update_pre_propose_info: { info: { module_may_propose: { info } } } })
    },
    examples: [{ approver: exampleAddresses(options).account }],
  })
}
