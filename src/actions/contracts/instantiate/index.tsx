import { useOptional } from '../../../state/useOptional'
import { BabyEmoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { exampleAddresses } from '../../examples'
import { useExecution } from '../../execution'
import type { DataOf } from '../../../core/read/Field'
import { wire } from '../../../core/read/wire'
import { type ActionComponent, type ActionMaker, CoreActionKey } from '../../types'
import { useActionOptions } from '../../useActions'
import { InstantiateComponent } from './Component'
import { createdAddresses, createdContractsSelector, instantiations } from './createdAddresses'

const fields = {
  codeId: wire.integer(),
  label: wire.text(),
  message: wire.json(),
  admin: wire.optional(wire.text()),
  funds: wire.coins(),
}

export type InstantiateData = DataOf<typeof fields>

const Component: ActionComponent<InstantiateData> = (props) => {
  const { address } = useActionOptions()
  const execution = useExecution()
  const contracts = useOptional(execution && createdContractsSelector(instantiations(execution.events)))
  const created =
    execution && contracts && createdAddresses(contracts, address, execution.msgs, execution.position)
  return <InstantiateComponent {...props} created={created} />
}

export const makeInstantiateAction: ActionMaker<InstantiateData> = (options) => {
  const { account } = exampleAddresses(options)
  return defineAction(options, {
    key: CoreActionKey.Instantiate,
    Icon: BabyEmoji,
    category: 'contracts',
    Component,
    fields,
    message: ({ codeId, label, message, admin, funds }) => ({
      wasm: { instantiate: { admin, code_id: codeId, msg: message, funds, label } },
    }),
    useDefaults: () => ({ admin: options.address || null }),
    examples: [
      {
        codeId: '7',
        label: 'Counter',
        message: '{"count":0}',
        admin: account,
        funds: [{ denom: 'ucosm', amount: '1' }],
      },
      { codeId: '18446744073709551615', label: 'No admin' },
    ],
  })
}
