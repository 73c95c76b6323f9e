import { exampleAddresses } from '../../examples'
import { creationFields, instantiation } from '../../contracts/creation'
import type { DataOf } from '../../../core/read/Field'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'
import { isOnThisChain } from '../../confirmations'

const fieldsFor = (options: SenderOptions, codeId: number) => ({
  ...creationFields(options, codeId),
  owner: wire.optional(wire.text()),
})

export type CreateDistributorData = DataOf<ReturnType<typeof fieldsFor>>

export function createDistributorSpec(options: SenderOptions) {
  const codeId = options.codeIds?.['dao-rewards-distributor']
  if (codeId === undefined) return null
  return defineSpec({
    key: 'createDistributor',
    fields: fieldsFor(options, codeId),
    message: ({ owner, ...creation }) => instantiation(creation, { owner }),
    confirm: isOnThisChain,
    examples: [{ label: 'Rewards', owner: exampleAddresses(options).account }],
  })
}
