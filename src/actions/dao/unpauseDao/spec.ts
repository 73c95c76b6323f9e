import { exampleContract } from '../../examples'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'
import { isDao } from '../../confirmations'

export function unpauseDaoSpec(options: SenderOptions) {
  return defineSpec({
    key: 'unpauseDao',
    fields: { dao: wire.text() },
    message: ({ dao }) => wasmExecute(dao, { unpause: {} }),
    confirm: isDao,
    explains: () => [{ change: 'settings' }],
    examples: [{ dao: exampleContract(options, 'dao-dao-core') }],
  })
}
