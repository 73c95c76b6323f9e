import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { exampleAddresses } from '../../examples'
import { useCreated } from '../../contracts/useCreated'
import { withLive } from '../../lookups/withLive'
import { creationFields, fixedCode, instantiation, ON_THIS_CHAIN } from '../../contracts/creation'
import type { DataOf } from '../../../core/read/Field'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'

const fieldsFor = (options: ActionOptions, codeId: number, vestingCodeId: number) => ({
  ...creationFields(options, codeId),
  owner: wire.optional(wire.text()),
  vestingCodeId: fixedCode(vestingCodeId),
})

export type CreateVestingFactoryData = DataOf<ReturnType<typeof fieldsFor>>

const Component = withLive(
  lazy(() => import('./Component')),
  { useLive: useCreated },
)

export function makeCreateVestingFactoryAction(options: ActionOptions) {
  const { 'cw-payroll-factory': codeId, 'cw-vesting': vestingCodeId } = options.codeIds ?? {}
  if (codeId === undefined || vestingCodeId === undefined) return null
  return defineAction(options, {
    key: 'createVestingFactory',
    Icon: emoji('🏭'),
    category: 'treasury',
    Component,
    ...ON_THIS_CHAIN,
    fields: fieldsFor(options, codeId, vestingCodeId),
    message: (slots) => instantiation(slots, { owner: slots.owner, vesting_code_id: slots.vestingCodeId }),
    useDefaults: () => ({ owner: options.address || null }),
    examples: [{ label: 'Payroll', owner: exampleAddresses(options).account }],
  })
}
