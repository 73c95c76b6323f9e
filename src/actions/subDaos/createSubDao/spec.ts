import { exampleAddresses } from '../../examples'
import { creationFields, instantiation } from '../../contracts/creation'
import type { DataOf } from '../../../core/read/Field'
import { wire } from '../../../core/read/wire'
import { CODE_NAMES, subDaoMessage } from './message'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'
import { isOnThisChain } from '../../confirmations'

const fieldsFor = (options: SenderOptions, codeId: number) => ({
  ...creationFields(options, codeId),
  name: wire.text(),
  description: wire.text(),
  parent: wire.fixed(options.address),
  members: wire.list({ addr: wire.text(), weight: wire.integer() }),
  quorum: wire.decimal('0.2'),
  period: wire.duration({ unit: 'time', count: '604800' }),
})

export type CreateSubDaoData = DataOf<ReturnType<typeof fieldsFor>>

export function createSubDaoSpec(options: SenderOptions) {
  const { codeIds = {} } = options
  const codeId = codeIds['dao-dao-core']
  if (codeId === undefined || options.address === '' || !CODE_NAMES.every((name) => name in codeIds))
    return null
  const members = [{ addr: exampleAddresses(options).account, weight: '1' }]
  return defineSpec({
    key: 'createSubDao',
    fields: fieldsFor(options, codeId),
    message: (slots) => instantiation(slots, subDaoMessage(slots, codeIds)),
    confirm: isOnThisChain,
    explains: ({ members }) => members.map(({ addr }) => ({ change: 'gain', party: addr })),
    examples: [{ label: 'Grants', name: 'Grants', description: 'Small grants.', members }],
  })
}
