import { exampleContract } from '../../examples'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'
import { isVest } from '../../confirmations'

const fields = { vest: wire.text(), amount: wire.optional(wire.amount()) }

export type PayOutVestData = DataOf<typeof fields>

export function payOutVestSpec(options: SenderOptions) {
  const vest = exampleContract(options, 'cw-vesting')
  return defineSpec({
    key: 'payOutVest',
    fields,
    message: ({ vest, amount }) => wasmExecute(vest, { distribute: { amount } }),
    confirm: isVest,
    explains: () => [{ change: 'payout' }, { change: 'settings' }],
    examples: [{ vest }, { vest, amount: '1000000' }],
  })
}
