import { exampleAddresses } from '../../examples'
import { creationFields, fixedCode, instantiation } from '../../contracts/creation'
import type { DataOf } from '../../../core/read/Field'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'
import { isOnThisChain } from '../../confirmations'

const fieldsFor = (options: SenderOptions, codeId: number, vestingCodeId: number) => ({
  ...creationFields(options, codeId),
  owner: wire.optional(wire.text()),
  vestingCodeId: fixedCode(vestingCodeId),
})

export type CreateVestingFactoryData = DataOf<ReturnType<typeof fieldsFor>>

export function createVestingFactorySpec(options: SenderOptions) {
  const { 'cw-payroll-factory': codeId, 'cw-vesting': vestingCodeId } = options.codeIds ?? {}
  if (codeId === undefined || vestingCodeId === undefined) return null
  return defineSpec({
    key: 'createVestingFactory',
    fields: fieldsFor(options, codeId, vestingCodeId),
    message: (slots) => instantiation(slots, { owner: slots.owner, vesting_code_id: slots.vestingCodeId }),
    confirm: isOnThisChain,
    examples: [{ label: 'Payroll', owner: exampleAddresses(options).account }],
  })
}
