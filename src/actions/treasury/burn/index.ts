import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { type ActionMaker, ActionOptionsContextType } from '../../types'
import { BurnComponent } from './Component'
import { type BurnData, burnSpec } from './spec'

export const makeBurnAction: ActionMaker<BurnData> = (options) =>
  defineAction(options, {
    ...burnSpec(options),
    Icon: emoji('🔥'),
    Component: BurnComponent,
    category: 'treasury',
    // Only contracts can send this message.
    hidden: options.context.type === ActionOptionsContextType.Wallet,
    useDefaults: () => ({ coins: [{ denom: '', amount: '' }] }),
  })
