import { type ComponentProps, forwardRef } from 'react'
import { useTranslation } from 'react-i18next'
import { LIMITS } from '../../core/cosmos/limits'

type Props = Omit<ComponentProps<'textarea'>, 'value' | 'onChange'> & {
  value: string
  onText(text: string): void
}

const SHOWN_LINES = 100

/**
 * A text area. A browser lays out all of its lines, so a text with too many is kept whole but
 * only its start is shown.
 */
export const TextBox = forwardRef<HTMLTextAreaElement, Props>(function TextBox(
  { value, onText, ...box },
  ref,
) {
  const { t } = useTranslation()
  const lines = value.split('\n', LIMITS.boxLines + 1)
  const isTooLong = lines.length > LIMITS.boxLines
  return (
    <>
      <textarea
        {...box}
        ref={ref}
        readOnly={isTooLong}
        value={isTooLong ? lines.slice(0, SHOWN_LINES).join('\n') : value}
        onChange={({ target }) => onText(target.value)}
      />
      {isTooLong && (
        <span className="field-note warning-text" role="status">
          {t('limits.boxLines', { max: LIMITS.boxLines })}
          <button type="button" className="link" onClick={() => onText('')}>
            {t('limits.emptyBox')}
          </button>
        </span>
      )}
    </>
  )
})
