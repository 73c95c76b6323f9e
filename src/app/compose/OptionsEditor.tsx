import { useFieldArray } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { MAX_OPTIONS, MIN_OPTIONS } from '../../core/formats/drafts/draft'
import { TextAreaInput, TextInput } from '../../ui/inputs/TextInput'
import { ActionList, SettledCheck } from './ActionList'
import { type DraftForm, type Editing, emptyPart } from './draftForm'

/** The options of a multiple-choice proposal, each with its own actions. */
export function OptionsEditor({ editing }: { editing: Editing }) {
  const { t } = useTranslation()
  const { fields, append, remove } = useFieldArray<DraftForm, 'options'>({ name: 'options' })

  return (
    <>
      <p className="muted">{t('compose.optionsHint', { min: MIN_OPTIONS, max: MAX_OPTIONS })}</p>
      {fields.map(({ id }, index) => (
        <fieldset key={id} className="draft-option">
          <legend>{t('compose.option', { number: index + 1 })}</legend>
          <TextInput fieldName={`options.${index}.title`} label={t('compose.optionTitle')} required />
          <TextAreaInput
            fieldName={`options.${index}.description`}
            label={t('compose.optionDescription')}
            rows={2}
          />
          <ActionList editing={editing} option={index} />
          <SettledCheck editing={editing} option={index} />
          {fields.length > MIN_OPTIONS && (
            <button type="button" className="quiet" onClick={() => remove(index)}>
              {t('compose.removeOption', { number: index + 1 })}
            </button>
          )}
        </fieldset>
      ))}
      <div>
        <button type="button" disabled={fields.length >= MAX_OPTIONS} onClick={() => append(emptyPart())}>
          {t('compose.addOption')}
        </button>
      </div>
    </>
  )
}
