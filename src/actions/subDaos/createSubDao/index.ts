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
import { CODE_NAMES, subDaoMessage } from './message'

export const fieldsFor = (options: ActionOptions, codeId: number) => ({
  ...creationFields(options, codeId),
  name: wire.text(),
  description: wire.text(),
  parent: wire.fixed(options.address),
  members: wire.list({ addr: wire.text(), weight: wire.integer() }),
  quorum: wire.decimal('0.2'),
  period: wire.duration({ unit: 'time', count: '604800' }),
})

export type CreateSubDaoData = DataOf<ReturnType<typeof fieldsFor>>

const Component = withLive(
  lazy(() => import('./Component')),
  { useLive: useCreated },
)

export function makeCreateSubDaoAction(options: ActionOptions) {
  const { codeIds = {} } = options
  const codeId = codeIds['dao-dao-core']
  if (codeId === undefined || options.address === '' || !CODE_NAMES.every((name) => name in codeIds))
    return null
  const members = [{ addr: exampleAddresses(options).account, weight: '1' }]
  return defineAction(options, {
    key: 'createSubDao',
    Icon: emoji('🐣'),
    category: 'subDaos',
    Component,
    ...ON_THIS_CHAIN,
    fields: fieldsFor(options, codeId),
    message: (slots) => instantiation(slots, subDaoMessage(slots, codeIds)),
    useDefaults: () => ({ members: [{ addr: '', weight: '1' }] }),
    examples: [{ label: 'Grants', name: 'Grants', description: 'Small grants.', members }],
  })
}
