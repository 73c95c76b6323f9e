import { WhaleEmoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import type { ActionMaker } from '../../types'
import { MigrateComponent } from './Component'
import { type MigrateData, migrateSpec } from './spec'

export const makeMigrateAction: ActionMaker<MigrateData> = (options) =>
  defineAction(options, {
    ...migrateSpec(options),
    Icon: WhaleEmoji,
    category: 'contracts',
    Component: MigrateComponent,
  })
