import { exampleAddresses } from '../../examples'
import { nestedExample } from '../../nestedExample'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'

const fields = { dao: wire.text(), nested: wire.messages() }

export type AdminExecuteData = DataOf<typeof fields>

export function adminExecuteSpec(options: SenderOptions) {
  return defineSpec({
    key: 'adminExecute',
    fields,
    message: ({ dao, nested }) => wasmExecute(dao, { execute_admin_msgs: { msgs: nested } }),
    examples: [{ dao: exampleAddresses(options).contract, nested: nestedExample(options) }],
  })
}
