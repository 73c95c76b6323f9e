import { exampleContract } from '../../examples'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'
import { isVest } from '../../confirmations'

const fields = { vest: wire.text() }

export type CancelVestData = DataOf<typeof fields>

export function cancelVestSpec(options: SenderOptions) {
  return defineSpec({
    key: 'cancelVest',
    fields,
    message: ({ vest }) => wasmExecute(vest, { cancel: {} }),
    confirm: isVest,
    explains: () => [{ change: 'payout' }, { change: 'settings' }],
    examples: [{ vest: exampleContract(options, 'cw-vesting') }],
  })
}
