import { exampleContract } from '../../examples'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'
import { isSwap } from '../../confirmations'

const fields = { swap: wire.text() }

export type WithdrawSwapData = DataOf<typeof fields>

export function withdrawSwapSpec(options: SenderOptions) {
  return defineSpec({
    key: 'withdrawSwap',
    fields,
    message: ({ swap }) => wasmExecute(swap, { withdraw: {} }),
    confirm: isSwap,
    examples: [{ swap: exampleContract(options, 'cw-token-swap') }],
  })
}
