import {
  type ActionComponent,
  type ActionMaker,
  Address,
  AddressInput,
  byField,
  CoinList,
  CoinsInput,
  contractAnswers,
  type DataOf,
  defineAction,
  exampleAddresses,
  Fact,
  jsonAt,
  ListInput,
  PeopleEmoji,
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

const ADMINS = { admins_list: {} }

const fields = {
  contract: wire.text(),
  operation: wire.oneOf('add', 'leave', 'donate'),
  // Each row is written as a bare address.
  admins: wire.list({ address: wire.text() }, ({ address }) => address),
  funds: wire.coins(),
}

type Data = DataOf<typeof fields>

const Component: ActionComponent<Data> = (props) => {
  const { field, lead, text } = useActionForm(props)
  const { contract, operation, funds } = props.data
  const current = jsonAt(useAnswer(contract, ADMINS), 'admins')

  return (
    <>
      {lead(
        { contract: <Address address={contract} short />, funds: <CoinList coins={funds} /> },
        `lead.${operation}`,
      )}
      <AddressInput {...field('contract')} />
      {Array.isArray(current) && (
        <Fact label={text('current')}>
          {current.length === 0 && text('nobody')}
          {current.map((admin, index) => (
            <div key={index}>{typeof admin === 'string' && <Address address={admin} />}</div>
          ))}
        </Fact>
      )}
      <SelectInput {...field('operation')}>
        <option value="add">{text('add')}</option>
        <option value="leave">{text('leave')}</option>
        <option value="donate">{text('donate')}</option>
      </SelectInput>
      {operation === 'add' && (
        <ListInput {...field('admins')} addLabel={text('addRow')} newRow={{ address: '' }}>
          {(row) => <AddressInput {...row.field('address')} label={text('address')} />}
        </ListInput>
      )}
      {operation === 'donate' && <CoinsInput {...field('funds')} />}
    </>
  )
}

/** Many contracts take `{"leave":{}}`, and a card must not call them all an admin list. */
const isAdminList = contractAnswers('contract', ADMINS, (answer) => Array.isArray(jsonAt(answer, 'admins')))

const WithPicker = withLive<Data>(Component, { useChoices: storedChoices('admin_list') })

const makeAction: ActionMaker<Data> = (options) => {
  const { contract, account } = exampleAddresses(options)
  return defineAction(options, {
    key: 'adminList',
    Icon: PeopleEmoji,
    Component: WithPicker,
    fields,
    message: ({ contract, operation, admins, funds }) =>
      byField(operation, {
        add: wasmExecute(contract, { add_members: { admins } }),
        leave: wasmExecute(contract, { leave: {} }),
        donate: wasmExecute(contract, { donate: {} }, funds),
      }),
    facts: ({ contract, operation, admins }) =>
      operation === 'add'
        ? admins.map(({ address }) => ({ kind: 'role', role: 'admin', address, contract }))
        : [],
    useDefaults: () => ({ admins: [{ address: '' }] }),
    confirm: isAdminList,
    examples: [
      { contract, admins: [{ address: account }] },
      { contract, operation: 'leave' },
      { contract, operation: 'donate', funds: [{ denom: 'ucosm', amount: '5000000' }] },
    ],
  })
}

export default {
  name: 'admin-list',
  actions: [makeAction],
  translations: { en },
  exampleAnswers: { admins_list: { admins: [] } },
} satisfies Plugin
