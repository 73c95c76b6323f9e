import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineChainAction } from '../../defineChainAction'
import type { ActionMaker } from '../../types'
import { type GovVoteData, govVoteSpec } from './spec'

const GovVoteComponent = lazy(() => import('./Component'))

export const makeGovVoteAction: ActionMaker<GovVoteData> = (options) =>
  defineChainAction(options, {
    ...govVoteSpec(options),
    Icon: emoji('🗳️'),
    Component: GovVoteComponent,
    module: 'legacyGov',
  })
