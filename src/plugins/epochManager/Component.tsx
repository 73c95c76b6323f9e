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
  validatePositive,
} from 'cw-docket'
import { useAnswer } from '../liveState'
import type { EpochManagerData } from '.'

const PER_SECOND = { seconds: 1, nanoseconds: 1e9 }
/** The last millisecond that a `Date` can hold. */
const LAST_DATE = 8.64e15

type Unit = keyof typeof PER_SECOND

/** The same message is in seconds for one generation and in nanoseconds for the other. Their queries tell them apart. */
function useUnit(contract: string): Unit | undefined {
  const hooks = useAnswer(contract, { hooks: {} })
  const ownership = useAnswer(contract, { ownership: {} })
  if (hooks !== undefined) return 'nanoseconds'
  return ownership === undefined ? undefined : 'seconds'
}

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
  const toMillis = (digits: string) =>
    unit && /^\d+$/.test(digits) ? (Number(digits) / PER_SECOND[unit]) * 1000 : undefined
  const [duration, genesis] = [toMillis(props.data.duration), toMillis(props.data.genesis)]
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
