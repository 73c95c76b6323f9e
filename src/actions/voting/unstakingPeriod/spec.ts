import { exampleAddresses } from '../../examples'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'

const fieldsFor = (contract: string) => ({
  contract: wire.fixed(contract),
  duration: wire.optional(wire.duration()),
  /** Older contracts have these two in the same message, and clear them when they are left out. */
  owner: wire.optional(wire.text()),
  manager: wire.optional(wire.text()),
})

export type UnstakingPeriodData = DataOf<ReturnType<typeof fieldsFor>>

export function unstakingPeriodSpec(options: SenderOptions, { address }: { address: string }) {
  return defineSpec({
    key: 'unstakingPeriod',
    fields: fieldsFor(address),
    message: ({ contract, ...config }) => wasmExecute(contract, { update_config: config }),
    explains: () => [{ change: 'settings' }],
    examples: [
      { duration: { unit: 'time', count: '1209600' } },
      { owner: exampleAddresses(options).account },
    ],
  })
}
