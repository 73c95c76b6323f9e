import { useController, useFormContext } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { stringifyJson } from '../core/cosmos/json'
import { Disclosure } from '../ui/Disclosure'
import { SafeText } from '../ui/SafeText'
import type { DraftAction } from '../core/read/fieldValues'

/** What was entered in the action at `name`, for copying out of a card that cannot be shown. */
export function KeptValues({ name }: { name: string }) {
  const { t } = useTranslation()
  const action = useFormContext().getValues(name) as DraftAction | undefined
  const values = action?.data ?? action?.restored
  // No inputs can validate these values, so mark the action invalid: it is saved as it is,
  // and Preview is blocked.
  useController({ name: `${name}.shown`, rules: { validate: () => false } })
  if (values === undefined) return null
  return (
    <Disclosure summary={t('editor.kept')}>
      <div className="mono">
        <SafeText>{stringifyJson(values, 2)}</SafeText>
      </div>
    </Disclosure>
  )
}
