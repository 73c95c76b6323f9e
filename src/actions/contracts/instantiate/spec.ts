import { exampleAddresses } from '../../examples'
import type { DataOf } from '../../../core/read/Field'
import { wire } from '../../../core/read/wire'
import { CoreActionKey, type SenderOptions } from '../../../actionBase/types'
import { defineSpec } from '../../../core/read/ActionSpec'

const fields = {
  codeId: wire.integer(),
  label: wire.text(),
  message: wire.json(),
  admin: wire.optional(wire.text()),
  funds: wire.coins(),
}

export type InstantiateData = DataOf<typeof fields>

export function instantiateSpec(options: SenderOptions) {
  const { account } = exampleAddresses(options)
  return defineSpec({
    key: CoreActionKey.Instantiate,
    fields,
    message: ({ codeId, label, message, admin, funds }) => ({
      wasm: { instantiate: { admin, code_id: codeId, msg: message, funds, label } },
    }),
    examples: [
      {
        codeId: '7',
        label: 'Counter',
        message: '{"count":0}',
        admin: account,
        funds: [{ denom: 'ucosm', amount: '1' }],
      },
      { codeId: '18446744073709551615', label: 'No admin' },
    ],
  })
}
