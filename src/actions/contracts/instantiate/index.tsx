import { useOptional } from '../../../state/useOptional'
import { BabyEmoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { useExecution } from '../../execution'
import type { ActionComponent, ActionMaker } from '../../types'
import { useActionOptions } from '../../useActions'
import { InstantiateComponent } from './Component'
import { createdAddresses, createdContractsSelector, instantiations } from './createdAddresses'
import { type InstantiateData, instantiateSpec } from './spec'

const Component: ActionComponent<InstantiateData> = (props) => {
  const { address } = useActionOptions()
  const execution = useExecution()
  const contracts = useOptional(execution && createdContractsSelector(instantiations(execution.events)))
  const created =
    execution && contracts && createdAddresses(contracts, address, execution.msgs, execution.position)
  return <InstantiateComponent {...props} created={created} />
}

export const makeInstantiateAction: ActionMaker<InstantiateData> = (options) =>
  defineAction(options, {
    ...instantiateSpec(options),
    Icon: BabyEmoji,
    category: 'contracts',
    Component,
    useDefaults: () => ({ admin: options.address || null }),
  })
