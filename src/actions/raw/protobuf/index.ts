import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineChainAction } from '../../defineChainAction'
import { useHasModule } from '../../lookups/useLocal'
import { type ActionMaker, ActionOptionsContextType } from '../../../actionBase/types'
import { type ProtobufData, protobufSpec } from './spec'

const ProtobufComponent = lazy(() => import('./Component'))

export const makeProtobufAction: ActionMaker<ProtobufData> = (options) =>
  defineChainAction(options, {
    ...protobufSpec(options),
    Icon: emoji('🧬'),
    Component: ProtobufComponent,
    category: 'other',
    // Contracts can send protobuf only on chains that were built with IBC.
    useOffered: () => useHasModule('transfer') || options.context.type === ActionOptionsContextType.Wallet,
    showsSigner: true,
  })
