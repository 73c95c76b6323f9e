import type { Coin } from '../../../core/cosmos/coin'
import { Address } from '../../../ui/Address'
import { CoinList } from '../../../ui/CoinList'
import { DurationText } from '../../../ui/DurationText'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { CoinsInput } from '../../../ui/inputs/CoinsInput'
import { ListInput } from '../../../ui/inputs/ListInput'
import { IntegerInput } from '../../../ui/inputs/NumberInput'
import { SelectInput } from '../../../ui/inputs/SelectInput'
import { TimestampInput } from '../../../ui/inputs/TimestampInput'
import { Sentence } from '../../../ui/Sentence'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { VestingAccountData } from './spec'

const SCHEDULES = ['continuous', 'delayed', 'periodic', 'permanent']

export default function VestingAccountComponent(props: ActionComponentProps<VestingAccountData>) {
  const { field, lead, text } = useActionForm(props)
  const { recipient, schedule, coins, periods } = props.data
  const isPeriodic = schedule === 'periodic'

  return (
    <>
      {!props.isCreating &&
        lead({
          coins: <CoinList coins={isPeriodic ? total(periods.flatMap((period) => period.coins)) : coins} />,
          recipient: <Address address={recipient} short />,
        })}
      <AddressInput {...field('recipient')} />
      <SelectInput {...field('schedule')}>
        {SCHEDULES.map((name) => (
          <option key={name} value={name}>
            {text(`schedules.${name}`)}
          </option>
        ))}
      </SelectInput>
      {!isPeriodic && <CoinsInput {...field('coins')} />}
      {!isPeriodic && schedule !== 'permanent' && <TimestampInput {...field('end')} />}
      {isPeriodic && <TimestampInput {...field('start')} />}
      {isPeriodic && (
        <ListInput {...field('periods')} addLabel={text('addPeriod')} newRow={{ seconds: '', coins: [] }}>
          {(row) =>
            props.isCreating ? (
              <>
                <IntegerInput {...row.field('seconds')} label={text('seconds')} />
                <CoinsInput {...row.field('coins')} label={text('coins')} />
              </>
            ) : (
              <Period {...periods[row.index]} />
            )
          }
        </ListInput>
      )}
    </>
  )
}

function Period({ seconds = '', coins = [] }: { seconds?: string; coins?: Coin[] }) {
  const values = {
    time: <DurationText duration={{ unit: 'time', count: seconds }} />,
    coins: <CoinList coins={coins} />,
  }
  return (
    <span>
      <Sentence id="actions.vestingAccount.period" values={values} />
    </span>
  )
}

function total(coins: Coin[]): Coin[] {
  const sums = new Map<string, bigint>()
  for (const { denom, amount } of coins) sums.set(denom, (sums.get(denom) ?? 0n) + BigInt(amount))
  return [...sums].map(([denom, amount]) => ({ denom, amount: String(amount) }))
}
