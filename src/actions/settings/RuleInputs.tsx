import { OptionsInput } from '../inputs/OptionsInput'
import { AddressInput } from '../../ui/inputs/AddressInput'
import { CleanedInput } from '../../ui/inputs/CleanedInput'
import { DurationInput } from '../../ui/inputs/DurationInput'
import { FormSwitch } from '../../ui/inputs/FormSwitch'
import { PercentInput } from '../../ui/inputs/PercentInput'
import type { InputProps } from '../../ui/inputs/useInput'
import { validatePositive } from '../../ui/validators'
import { isBaseUnits } from '../../core/cosmos/amount'
import type { percentage, threshold, veto } from './rules'
import { useParts } from './useParts'

export function PercentageInput({ allowZero, ...props }: InputProps & { allowZero?: boolean }) {
  const { value, part, text } = useParts<typeof percentage.initial>(props)
  const share = <PercentInput {...part('percent')} allowZero={allowZero} />
  if (props.disabled && value.kind === 'percent')
    return <PercentInput {...part('percent')} label={props.label} />
  return (
    <div className="field-row">
      <OptionsInput
        {...part('kind')}
        names={['majority', 'percent']}
        text={(name) => text(`percentages.${name}`)}
      />
      {value.kind === 'percent' && share}
    </div>
  )
}

export function ThresholdInput(props: InputProps) {
  const { value, part, text } = useParts<typeof threshold.initial>(props)
  const kinds = ['threshold_quorum', 'absolute_percentage', 'absolute_count']
  return (
    <>
      <OptionsInput {...part('kind')} names={kinds} text={(name) => text(`thresholds.${name}`)} />
      {value.kind === 'absolute_count' ? (
        <PowerInput {...part('count')} />
      ) : (
        <PercentageInput {...part('share')} />
      )}
      {value.kind === 'threshold_quorum' && <PercentageInput {...part('quorum')} allowZero />}
    </>
  )
}

/** Voting power as the contract counts it: a weight, a number of NFTs, or base units of a token. */
export function PowerInput(props: InputProps) {
  const { text } = useParts(props)
  const check = (value: string) => (isBaseUnits(value) ? validatePositive(value) : text('wholePower'))
  return (
    <CleanedInput {...props} clean={(typed) => typed.trim()} check={check} box={{ inputMode: 'numeric' }} />
  )
}

export function VetoInput(props: InputProps) {
  const { value, part, text } = useParts<typeof veto.initial>(props)
  return (
    <>
      <OptionsInput {...part('kind')} names={['none', 'vetoer']} text={(name) => text(`vetoes.${name}`)} />
      {value.kind === 'vetoer' && (
        <>
          <AddressInput {...part('vetoer')} />
          <DurationInput {...part('timelock_duration')} allowZero />
          <FormSwitch {...part('early_execute')} />
          <FormSwitch {...part('veto_before_passed')} />
        </>
      )}
    </>
  )
}
