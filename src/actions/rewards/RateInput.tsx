import { useTranslation } from 'react-i18next'
import type { TokenRef } from '../../core/cosmos/token'
import { DurationInput } from '../../ui/inputs/DurationInput'
import { FormSwitch } from '../../ui/inputs/FormSwitch'
import { SelectInput } from '../../ui/inputs/SelectInput'
import type { InputProps } from '../../ui/inputs/useInput'
import { HeldAmountInput } from '../inputs/HeldAmountInput'
import type { Rate } from './rate'

type Props = InputProps & { rate: Rate; token?: TokenRef; canStayUnchanged?: boolean }

export function RateInput({ rate, token, canStayUnchanged = false, ...props }: Props) {
  const { t } = useTranslation()
  const part = (name: keyof Rate) => ({
    fieldName: `${props.fieldName}.${name}`,
    label: t(`actions.shared.rateParts.${name}`, { label: props.label }),
    disabled: props.disabled,
    required: true,
  })
  const kinds = [...(canStayUnchanged ? ['unchanged'] : []), 'linear', 'immediate', 'paused']

  return (
    <>
      <SelectInput {...part('kind')}>
        {kinds.map((kind) => (
          <option key={kind} value={kind}>
            {t(`actions.shared.rateKinds.${kind}`)}
          </option>
        ))}
      </SelectInput>
      {rate.kind === 'linear' && (
        <>
          <div className="field-row">
            <HeldAmountInput {...part('amount')} token={token} />
            <DurationInput {...part('duration')} />
          </div>
          <FormSwitch {...part('continuous')} hint={t('actions.shared.rateParts.continuousHint')} />
        </>
      )}
    </>
  )
}
