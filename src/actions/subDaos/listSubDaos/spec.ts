import { supports } from '../../../core/cosmos/contractVersion'
import { daoCoreVersion } from '../../daoCoreVersion'
import { exampleAddresses } from '../../examples'
import type { DataOf } from '../../../core/read/Field'
import { byField, wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'

const fields = {
  add: wire.list({ addr: wire.text(), charter: wire.optional(wire.text()) }),
  remove: wire.list({ addr: wire.text() }, ({ addr }) => addr),
  /** Some drafts leave out the list of removals. */
  lists: wire.oneOf('both', 'addOnly'),
}

export type ListSubDaosData = DataOf<typeof fields>

export function listSubDaosSpec(options: SenderOptions) {
  const version = daoCoreVersion(options)
  if (version === undefined || !supports(version, 'subDaos')) return null
  const { contract, token } = exampleAddresses(options)
  return defineSpec({
    key: 'listSubDaos',
    fields,
    message: ({ add, remove, lists }) =>
      wasmExecute(options.address, {
        update_sub_daos: byField(lists, {
          both: { to_add: add, to_remove: remove },
          addOnly: { to_add: add },
        }),
      }),
    examples: [
      { add: [{ addr: contract, charter: 'Grants' }], remove: [{ addr: token }] },
      { add: [{ addr: contract, charter: null }], lists: 'addOnly' },
    ],
  })
}
