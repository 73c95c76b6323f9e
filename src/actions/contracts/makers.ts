import { lazy } from 'react'
import { emoji, KeyEmoji, SwordsEmoji, WhaleEmoji } from '../../ui/icons'
import { actionMaker } from '../actionMaker'
import { ActionOptionsContextType } from '../types'
import { clearAdminSpec } from './clearAdmin/spec'
import { ExecuteComponent } from './execute/Component'
import { executeSpec } from './execute/spec'
import { MigrateComponent } from './migrate/Component'
import { migrateSpec } from './migrate/spec'
import { proxyExecuteSpec } from './proxyExecute/spec'
import { UpdateAdminComponent } from './updateAdmin/Component'
import { updateAdminSpec } from './updateAdmin/spec'
import { uploadCodeSpec } from './uploadCode/spec'

export const makeClearAdminAction = actionMaker(clearAdminSpec, {
  Icon: emoji('🔒'),
  category: 'contracts',
  Component: lazy(() => import('./clearAdmin/Component')),
})

export const makeExecuteAction = actionMaker(executeSpec, {
  Icon: SwordsEmoji,
  category: 'contracts',
  Component: ExecuteComponent,
})

export const makeMigrateAction = actionMaker(migrateSpec, {
  Icon: WhaleEmoji,
  category: 'contracts',
  Component: MigrateComponent,
})

export const makeProxyExecuteAction = actionMaker(proxyExecuteSpec, {
  Icon: emoji('🎭'),
  category: 'contracts',
  Component: lazy(() => import('./proxyExecute/Component')),
})

export const makeUpdateAdminAction = actionMaker(updateAdminSpec, {
  Icon: KeyEmoji,
  category: 'contracts',
  Component: UpdateAdminComponent,
})

export const makeUploadCodeAction = actionMaker(uploadCodeSpec, {
  Icon: emoji('📦'),
  Component: lazy(() => import('./uploadCode/Component')),
  category: 'contracts',
  // Code does not fit in a DAO's proposal.
  hidden: ({ context }) => context.type !== ActionOptionsContextType.Wallet,
})
