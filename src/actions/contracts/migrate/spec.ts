import { exampleAddresses } from '../../examples'
import type { DataOf } from '../../../core/read/Field'
import { wire } from '../../../core/read/wire'
import { CoreActionKey, type SenderOptions } from '../../../actionBase/types'
import { defineSpec } from '../../../core/read/ActionSpec'

const fields = { contract: wire.text(), codeId: wire.integer(), message: wire.json() }

export type MigrateData = DataOf<typeof fields>

export function migrateSpec(options: SenderOptions) {
  return defineSpec({
    key: CoreActionKey.Migrate,
    fields,
    message: ({ contract, codeId, message }) => ({
      wasm: { migrate: { contract_addr: contract, new_code_id: codeId, msg: message } },
    }),
    examples: [
      { contract: exampleAddresses(options).contract, codeId: '42', message: '{"from_compatible":{}}' },
    ],
  })
}
