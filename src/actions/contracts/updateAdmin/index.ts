import { KeyEmoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import type { ActionMaker } from '../../types'
import { UpdateAdminComponent } from './Component'
import { type UpdateAdminData, updateAdminSpec } from './spec'

export const makeUpdateAdminAction: ActionMaker<UpdateAdminData> = (options) =>
  defineAction(options, {
    ...updateAdminSpec(options),
    Icon: KeyEmoji,
    category: 'contracts',
    Component: UpdateAdminComponent,
  })
