import {
  type ActionComponent,
  Address,
  AddressInput,
  CoinList,
  CoinsInput,
  Fact,
  jsonAt,
  SelectInput,
  TextInput,
  useActionForm,
  useAnswer,
  wire,
} from 'cw-docket'
import { useFormContext } from 'react-hook-form'
import type { NameServiceData } from '.'

const NAME = /^[a-z0-9._-]{3,64}$/

export const NameServiceComponent: ActionComponent<NameServiceData> = (props) => {
  const { field, lead, text } = useActionForm(props)
  const { setValue } = useFormContext()
  const { contract, operation, name, to, funds } = props.data
  const owner = jsonAt(useAnswer(NAME.test(name) ? contract : '', { resolve_record: { name } }), 'address')
  const config = useAnswer(contract, { config: {} })
  // Read the price with a field, which also validates the answer: this is undefined unless
  // the price is a coin.
  const price = wire
    .coins()
    .fromWire([jsonAt(config, operation === 'register' ? 'purchase_price' : 'transfer_price') ?? null])

  return (
    <>
      {lead(
        {
          name,
          contract: <Address address={contract} short />,
          to: <Address address={to} short />,
          funds: <CoinList coins={funds} />,
        },
        `lead.${operation}`,
      )}
      <AddressInput {...field('contract')} />
      <SelectInput {...field('operation')}>
        <option value="register">{text('register')}</option>
        <option value="transfer">{text('transfer')}</option>
      </SelectInput>
      <TextInput {...field('name')} validation={[(value: string) => NAME.test(value) || text('badName')]} />
      {owner !== undefined && (
        <Fact label={text('owner')}>
          {typeof owner === 'string' ? <Address address={owner} /> : text('free')}
        </Fact>
      )}
      {operation === 'transfer' && <AddressInput {...field('to')} />}
      {price && (
        <Fact label={text('price')}>
          <CoinList coins={price} />{' '}
          {props.isCreating && (
            <button type="button" className="link" onClick={() => setValue(field('funds').fieldName, price)}>
              {text('payPrice')}
            </button>
          )}
        </Fact>
      )}
      <CoinsInput {...field('funds')} />
    </>
  )
}
