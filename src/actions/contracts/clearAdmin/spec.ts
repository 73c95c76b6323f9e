import { exampleAddresses } from '../../examples'
import type { DataOf } from '../../../core/read/Field'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'

const fields = { contract: wire.text() }

export type ClearAdminData = DataOf<typeof fields>

export function clearAdminSpec(options: SenderOptions) {
  return defineSpec({
    key: 'clearAdmin',
    fields,
    message: ({ contract }) => ({ wasm: { clear_admin: { contract_addr: contract } } }),
    examples: [{ contract: exampleAddresses(options).contract }],
  })
}
