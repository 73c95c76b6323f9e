import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { exampleAddresses } from '../../examples'
import { useCreated } from '../../contracts/useCreated'
import { withLive } from '../../lookups/withLive'
import { creationFields, instantiation, ON_THIS_CHAIN } from '../../contracts/creation'
import type { DataOf } from '../../../core/read/Field'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'

const fieldsFor = (options: ActionOptions, codeId: number) => ({
  ...creationFields(options, codeId),
  owner: wire.optional(wire.text()),
})

export type CreateDistributorData = DataOf<ReturnType<typeof fieldsFor>>

const Component = withLive(
  lazy(() => import('./Component')),
  { useLive: useCreated },
)

export function makeCreateDistributorAction(options: ActionOptions) {
  const codeId = options.codeIds?.['dao-rewards-distributor']
  if (codeId === undefined) return null
  return defineAction(options, {
    key: 'createDistributor',
    Icon: emoji('🏭'),
    category: 'treasury',
    Component,
    ...ON_THIS_CHAIN,
    fields: fieldsFor(options, codeId),
    message: ({ owner, ...creation }) => instantiation(creation, { owner }),
    examples: [{ label: 'Rewards', owner: exampleAddresses(options).account }],
  })
}
