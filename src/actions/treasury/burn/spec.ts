import { chainExamples } from '../../chainExamples'
import type { DataOf } from '../../../core/read/Field'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'

const fields = { coins: wire.coins() }

export type BurnData = DataOf<typeof fields>

export function burnSpec(options: SenderOptions) {
  const { coin } = chainExamples(options)
  return defineSpec({
    key: 'burn',
    fields,
    message: ({ coins }) => ({ bank: { burn: { amount: coins } } }),
    examples: [{ coins: [coin] }],
  })
}
