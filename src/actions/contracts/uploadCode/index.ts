import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineChainAction } from '../../defineChainAction'
import { type ActionMaker, ActionOptionsContextType } from '../../types'
import { type UploadCodeData, uploadCodeSpec } from './spec'

const UploadCodeComponent = lazy(() => import('./Component'))

export const makeUploadCodeAction: ActionMaker<UploadCodeData> = (options) =>
  defineChainAction(options, {
    ...uploadCodeSpec(options),
    Icon: emoji('📦'),
    Component: UploadCodeComponent,
    category: 'contracts',
    // Code does not fit in a DAO's proposal.
    hidden: options.context.type !== ActionOptionsContextType.Wallet,
  })
