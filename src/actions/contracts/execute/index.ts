import { SwordsEmoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import type { ActionMaker } from '../../types'
import { ExecuteComponent } from './Component'
import { type ExecuteData, executeSpec } from './spec'

export const makeExecuteAction: ActionMaker<ExecuteData> = (options) =>
  defineAction(options, {
    ...executeSpec(options),
    Icon: SwordsEmoji,
    category: 'contracts',
    Component: ExecuteComponent,
  })
