import { OptionsInput } from '../inputs/OptionsInput'
import { AddressInput } from '../../ui/inputs/AddressInput'
import { AmountInput } from '../../ui/inputs/AmountInput'
import { FormSwitch } from '../../ui/inputs/FormSwitch'
import { ListInput } from '../../ui/inputs/ListInput'
import { TokenInput } from '../../ui/inputs/TokenInput'
import type { InputProps } from '../../ui/inputs/useInput'
import { PowerInput } from './RuleInputs'
import type { deposit, policy, v1Deposit } from './terms'
import { useParts } from './useParts'

function DepositKindInput(props: InputProps) {
  const { value, part, text } = useParts<{ kind: string }>(props)
  // "The voting token" is kept if a config has it, but never offered, since naming the token
  // tells readers more.
  const names = [...new Set(['none', 'token', value.kind])]
  return <OptionsInput {...part('kind')} names={names} text={(name) => text(`deposits.${name}`)} />
}

export function DepositInput(props: InputProps) {
  const { value, part, text } = useParts<typeof deposit.initial>(props)
  return (
    <>
      <DepositKindInput {...props} />
      {value.kind === 'token' && (
        <div className="field-row">
          <TokenInput {...part('denom')} typeFieldName={part('type').fieldName} />
          <AmountInput {...part('amount')} token={value} />
        </div>
      )}
      {value.kind === 'votingToken' && (
        <>
          <OptionsInput
            {...part('votingTokenType')}
            names={['cw20', 'native', 'untyped']}
            text={(name) => text(`tokenTypes.${name}`)}
          />
          <PowerInput {...part('amount')} label={text('baseUnits')} />
        </>
      )}
      {value.kind !== 'none' && (
        <OptionsInput
          {...part('refund')}
          names={['only_passed', 'always', 'never']}
          text={(name) => text(`refunds.${name}`)}
        />
      )}
    </>
  )
}

export function V1DepositInput(props: InputProps) {
  const { value, part, text } = useParts<typeof v1Deposit.initial>(props)
  return (
    <>
      <DepositKindInput {...props} />
      {value.kind === 'token' && (
        <div className="field-row">
          <TokenInput {...part('denom')} type="cw20" />
          <AmountInput {...part('amount')} token={{ type: 'cw20', denom: value.denom }} allowZero />
        </div>
      )}
      {value.kind === 'votingToken' && <PowerInput {...part('amount')} label={text('baseUnits')} />}
      {value.kind !== 'none' && <FormSwitch {...part('refundsFailed')} />}
    </>
  )
}

export function PolicyInput(props: InputProps) {
  const { value, part, text } = useParts<typeof policy.initial>(props)
  return (
    <>
      <OptionsInput
        {...part('kind')}
        names={['specific', 'anyone']}
        text={(name) => text(`policies.${name}`)}
      />
      {value.kind === 'specific' && (
        <>
          <FormSwitch {...part('members')} />
          <AddressesInput {...part('allowlist')} />
        </>
      )}
      <AddressesInput {...part('denylist')} />
    </>
  )
}

export function AddressesInput({
  suggestions,
  ...props
}: InputProps & { suggestions?: { address: string; note?: string }[] }) {
  const { text } = useParts(props)
  return (
    <ListInput {...props} addLabel={text('addAddress')} newRow={{ address: '' }}>
      {(row) => (
        <AddressInput
          {...row.field('address')}
          label={props.disabled ? undefined : text('address')}
          suggestions={suggestions}
        />
      )}
    </ListInput>
  )
}
