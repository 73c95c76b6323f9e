import {
  type ActionComponent,
  type ActionComponentProps,
  Address,
  AddressInput,
  Fact,
  IntegerInput,
  jsonAt,
  SelectInput,
  Time,
  useActionForm,
  useAnswer,
  validatePositive,
} from 'cw-docket'
import type { EpochManagerData } from '.'
import { LAST_DATE, toMillis, type Unit, useUnit } from './units'

export const EpochManagerComponent: ActionComponent<EpochManagerData> = (props) => {
  const { field, lead, text } = useActionForm(props)
  const { contract, operation, hook, owner } = props.data
  const unit = useUnit(contract)
  const epoch = jsonAt(useAnswer(contract, { current_epoch: {} }), 'epoch', 'id')
  const offered =
    unit === 'seconds' ? ['schedule'] : ['schedule', 'create', 'addHook', 'removeHook', 'setOwner']
  const short = (address: string) => <Address address={address} short />

  return (
    <>
      {lead({ contract: short(contract), hook: short(hook), owner: short(owner) }, `lead.${operation}`)}
      <AddressInput {...field('contract')} />
      {typeof epoch === 'number' && <Fact label={text('epoch')}>{epoch}</Fact>}
      <SelectInput
        {...field('operation')}
        validation={[(name: string) => offered.includes(name) || text('notOffered')]}
      >
        {offered.map((name) => (
          <option key={name} value={name}>
            {text(name)}
          </option>
        ))}
      </SelectInput>
      {operation === 'schedule' && <Schedule {...props} unit={unit} />}
      {(operation === 'addHook' || operation === 'removeHook') && <AddressInput {...field('hook')} />}
      {operation === 'setOwner' && <AddressInput {...field('owner')} />}
    </>
  )
}

/** Shows the digits that are sent, and what they mean only once the unit is known. */
function Schedule({ unit, ...props }: ActionComponentProps<EpochManagerData> & { unit?: Unit }) {
  const { field, text } = useActionForm(props)
  const [duration, genesis] = [toMillis(props.data.duration, unit), toMillis(props.data.genesis, unit)]
  const inUnit = { unit: text(unit ?? 'unknownUnit') }

  return (
    <>
      <IntegerInput {...field('duration')} label={text('duration', inUnit)} validation={[validatePositive]} />
      {duration !== undefined && (
        <Fact label={text('lasts')}>{text('hours', { count: duration / 3_600_000 })}</Fact>
      )}
      <IntegerInput {...field('genesis')} label={text('genesis', inUnit)} />
      {genesis !== undefined && (
        <Fact label={text('begins')}>{genesis <= LAST_DATE ? <Time millis={genesis} /> : text('never')}</Fact>
      )}
    </>
  )
}
