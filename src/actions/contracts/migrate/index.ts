import { WhaleEmoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { exampleAddresses } from '../../examples'
import type { DataOf } from '../../../core/read/Field'
import { wire } from '../../../core/read/wire'
import { type ActionMaker, CoreActionKey } from '../../types'
import { MigrateComponent } from './Component'

const fields = { contract: wire.text(), codeId: wire.integer(), message: wire.json() }

export type MigrateData = DataOf<typeof fields>

export const makeMigrateAction: ActionMaker<MigrateData> = (options) =>
  defineAction(options, {
    key: CoreActionKey.Migrate,
    Icon: WhaleEmoji,
    category: 'contracts',
    Component: MigrateComponent,
    fields,
    message: ({ contract, codeId, message }) => ({
      wasm: { migrate: { contract_addr: contract, new_code_id: codeId, msg: message } },
    }),
    examples: [
      { contract: exampleAddresses(options).contract, codeId: '42', message: '{"from_compatible":{}}' },
    ],
  })
