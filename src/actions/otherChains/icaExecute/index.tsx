import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineChainAction } from '../../defineChainAction'
import { interchainAccountSelector } from '../../../state/chainModules'
import { useLocal } from '../../lookups/useLocal'
import type { ActionComponent, ActionMaker } from '../../types'
import { type IcaExecuteData, icaExecuteSpec } from './spec'

const IcaExecuteComponent = lazy(() => import('./Component'))

const Component: ActionComponent<IcaExecuteData> = (props) => {
  const { signer: owner, connection } = props.data
  const registered = useLocal(
    props.isCreating && connection !== '' && interchainAccountSelector({ owner, connection }),
  )
  return <IcaExecuteComponent {...props} registered={registered} />
}

export const makeIcaExecuteAction: ActionMaker<IcaExecuteData> = (options) =>
  defineChainAction(options, {
    ...icaExecuteSpec(options),
    Icon: emoji('📡'),
    Component,
    category: 'otherChains',
    module: 'interchainAccounts',
  })
