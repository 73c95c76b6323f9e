import { exampleAddresses, exampleContract } from '../../examples'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'
import { isDao } from '../../confirmations'

const fields = { dao: wire.text(), nominee: wire.optional(wire.text()) }

export type NominateAdminData = DataOf<typeof fields>

export function nominateAdminSpec(options: SenderOptions) {
  const dao = exampleContract(options, 'dao-dao-core')
  return defineSpec({
    key: 'nominateAdmin',
    fields,
    message: ({ dao, nominee }) => wasmExecute(dao, { nominate_admin: { admin: nominee } }),
    confirm: isDao,
    examples: [{ dao, nominee: exampleAddresses(options).contract }, { dao }],
  })
}
