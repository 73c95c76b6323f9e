import {
  type ActionMaker,
  byField,
  contractAnswers,
  type DataOf,
  defineAction,
  emoji,
  exampleAddresses,
  jsonAt,
  type Plugin,
  storedChoices,
  wasmExecute,
  wire,
  withLive,
} from 'cw-docket'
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

const isNameService = contractAnswers(
  'contract',
  { resolve_record: { name: 'example' } },
  (answer) => jsonAt(answer, 'address') !== undefined,
)

const WithPicker = withLive<NameServiceData>(NameServiceComponent, {
  useChoices: storedChoices('name_service'),
})

const makeAction: ActionMaker<NameServiceData> = (options) => {
  const { contract, account } = exampleAddresses(options)
  return defineAction(options, {
    key: 'nameService',
    Icon: emoji('🏷️'),
    Component: WithPicker,
    fields,
    message: ({ contract, operation, name, to, funds }) =>
      wasmExecute(
        contract,
        byField(operation, { register: { register: { name } }, transfer: { transfer: { name, to } } }),
        funds,
      ),
    facts: ({ operation, to }) => (operation === 'transfer' ? [{ kind: 'recipient', address: to }] : []),
    confirm: isNameService,
    examples: [
      { contract, name: 'treasury.dao', funds: [{ denom: 'ucosm', amount: '2000000' }] },
      { contract, operation: 'transfer', name: 'treasury.dao', to: account },
    ],
  })
}

export default {
  name: 'name-service',
  actions: [makeAction],
  translations: { en },
  exampleAnswers: { resolve_record: { address: null } },
} satisfies Plugin
