import { emoji } from '../../../ui/icons'
import { chainExamples } from '../../chainExamples'
import { defineAction } from '../../defineAction'
import type { DataOf } from '../../../core/read/Field'
import { wire } from '../../../core/read/wire'
import { type ActionMaker, ActionOptionsContextType } from '../../types'
import { BurnComponent } from './Component'

const fields = { coins: wire.coins() }

export type BurnData = DataOf<typeof fields>

export const makeBurnAction: ActionMaker<BurnData> = (options) => {
  const { coin } = chainExamples(options)
  return defineAction(options, {
    key: 'burn',
    Icon: emoji('🔥'),
    Component: BurnComponent,
    fields,
    category: 'treasury',
    // Only contracts can send this message.
    hidden: options.context.type === ActionOptionsContextType.Wallet,
    message: ({ coins }) => ({ bank: { burn: { amount: coins } } }),
    useDefaults: () => ({ coins: [{ denom: '', amount: '' }] }),
    examples: [{ coins: [coin] }],
  })
}
