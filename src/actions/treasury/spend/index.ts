import { MoneyEmoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import type { ActionMaker } from '../../types'
import { SpendComponent } from './Component'
import { type SpendData, spendSpec } from './spec'

export const makeSpendAction: ActionMaker<SpendData> = (options) =>
  defineAction(options, {
    ...spendSpec(options),
    Icon: MoneyEmoji,
    category: 'treasury',
    Component: SpendComponent,
  })
