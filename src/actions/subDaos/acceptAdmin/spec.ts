import { exampleContract } from '../../examples'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'
import { isDao } from '../../confirmations'

export function acceptAdminSpec(options: SenderOptions) {
  return defineSpec({
    key: 'acceptAdmin',
    fields: { dao: wire.text() },
    message: ({ dao }) => wasmExecute(dao, { accept_admin_nomination: {} }),
    confirm: isDao,
    examples: [{ dao: exampleContract(options, 'dao-dao-core') }],
  })
}
