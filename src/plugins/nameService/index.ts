import {
  type ActionMaker,
  byField,
  type DataOf,
  defineAction,
  emoji,
  exampleAddresses,
  jsonAt,
  type Plugin,
  wasmExecute,
  wire,
} from 'cw-docket'
import { onlyWhereAnswered } from '../liveState'
import { NameServiceComponent } from './Component'
import en from './en.json'

const fields = {
  contract: wire.text(),
  operation: wire.oneOf('register', 'transfer'),
  name: wire.text(),
  to: wire.text(),
  funds: wire.coins(),
}

export type NameServiceData = DataOf<typeof fields>

const makeAction: ActionMaker<NameServiceData> = (options) => {
  const { contract, account } = exampleAddresses(options)
  const action = defineAction(options, {
    key: 'nameService',
    Icon: emoji('🏷️'),
    Component: NameServiceComponent,
    fields,
    message: ({ contract, operation, name, to, funds }) =>
      wasmExecute(
        contract,
        byField(operation, { register: { register: { name } }, transfer: { transfer: { name, to } } }),
        funds,
      ),
    examples: [
      { contract, name: 'treasury.dao', funds: [{ denom: 'ucosm', amount: '2000000' }] },
      { contract, operation: 'transfer', name: 'treasury.dao', to: account },
    ],
  })
  const anyName = { resolve_record: { name: 'example' } }
  return onlyWhereAnswered(anyName, (answer) => jsonAt(answer, 'address') !== undefined, action)
}

export default {
  name: 'name-service',
  actions: [makeAction],
  translations: { en },
  exampleAnswers: { resolve_record: { address: null } },
} satisfies Plugin
