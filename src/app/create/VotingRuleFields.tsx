import { useTranslation } from 'react-i18next'
import { IntegerInput } from '../../ui/inputs/NumberInput'
import { SelectInput } from '../../ui/inputs/SelectInput'

const THRESHOLD_PERCENTS = ['60', '66', '75', '100']
const MOST_DAYS = 365

export function VotingRuleFields() {
  const { t } = useTranslation()
  const between = (min: number, max: number) => (digits: string) =>
    (Number(digits) >= min && Number(digits) <= max) || t('create.invalid.range', { min, max })

  return (
    <div className="field-row">
      <IntegerInput
        fieldName="votingDays"
        label={t('create.votingDays')}
        required
        validation={[between(1, MOST_DAYS)]}
      />
      <SelectInput fieldName="threshold" label={t('create.threshold')} hint={t('create.thresholdHint')}>
        <option value="majority">{t('create.majority')}</option>
        {THRESHOLD_PERCENTS.map((percent) => (
          <option key={percent} value={percent}>
            {t('create.atLeast', { percent })}
          </option>
        ))}
      </SelectInput>
      <IntegerInput
        fieldName="quorumPercent"
        label={t('create.quorum')}
        hint={t('create.quorumHint')}
        required
        validation={[between(0, 100)]}
      />
    </div>
  )
}
