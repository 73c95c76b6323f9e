import {
  type ActionComponent,
  type ActionMaker,
  Address,
  AddressInput,
  byField,
  contractAnswers,
  type DataOf,
  defineAction,
  emoji,
  exampleAddresses,
  Fact,
  type Field,
  jsonAt,
  NumberInput,
  type Plugin,
  SelectInput,
  storedChoices,
  useActionForm,
  useAnswer,
  wasmExecute,
  wire,
  withLive,
} from 'cw-docket'
import en from './en.json'

const COUNT = { get_count: {} }

const isInt32 = (value: unknown): value is number => typeof value === 'number' && value === (value | 0)

/** A custom field, since `wire.integer()` takes no sign. */
const int32: Field<number> = {
  initial: 0,
  toWire: (value) => value,
  fromWire: (value) => (isInt32(value) ? value : undefined),
}

const fields = { contract: wire.text(), operation: wire.oneOf('increment', 'reset'), count: int32 }

type Data = DataOf<typeof fields>

const Component: ActionComponent<Data> = (props) => {
  const { field, lead, text } = useActionForm(props)
  const { contract, operation, count } = props.data
  const current = jsonAt(useAnswer(contract, COUNT), 'count')

  return (
    <>
      {lead({ contract: <Address address={contract} short />, count: String(count) }, `lead.${operation}`)}
      <AddressInput {...field('contract')} />
      {isInt32(current) && <Fact label={text('current')}>{current}</Fact>}
      <SelectInput {...field('operation')}>
        <option value="increment">{text('increment')}</option>
        <option value="reset">{text('reset')}</option>
      </SelectInput>
      {operation === 'reset' && (
        <NumberInput {...field('count')} validation={[(value) => isInt32(value) || text('outOfRange')]} />
      )}
    </>
  )
}

const isCounter = contractAnswers('contract', COUNT, (answer) => isInt32(jsonAt(answer, 'count')))

const WithPicker = withLive<Data>(Component, { useChoices: storedChoices('counter') })

const makeAction: ActionMaker<Data> = (options) => {
  const { contract } = exampleAddresses(options)
  return defineAction(options, {
    key: 'counter',
    Icon: emoji('🧮'),
    Component: WithPicker,
    fields,
    message: ({ contract, operation, count }) =>
      wasmExecute(
        contract,
        byField(operation, { increment: { increment: {} }, reset: { reset: { count } } }),
      ),
    confirm: isCounter,
    explains: () => [{ change: 'settings' }],
    examples: [{ contract }, { contract, operation: 'reset', count: -5 }],
  })
}

export default {
  name: 'counter',
  actions: [makeAction],
  translations: { en },
  exampleAnswers: { get_count: { count: 41 } },
} satisfies Plugin
