import { exampleAddresses } from '../../examples'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'

const fields = { denom: wire.text(), amount: wire.amount() }

export type BurnCw20Data = DataOf<typeof fields>

export function burnCw20Spec(options: SenderOptions) {
  return defineSpec({
    key: 'burnCw20',
    fields,
    message: ({ denom, amount }) => wasmExecute(denom, { burn: { amount } }),
    examples: [{ denom: exampleAddresses(options).token, amount: '1000000' }],
  })
}
