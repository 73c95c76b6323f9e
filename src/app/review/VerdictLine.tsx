import { CircleCheck, CircleHelp, LoaderCircle, OctagonAlert, TriangleAlert } from 'lucide-react'
import { useTranslation } from 'react-i18next'
import type { Verdict } from '../../core/review/Review'
import './verdict.css'

const ICONS = {
  checking: LoaderCircle,
  risk: OctagonAlert,
  incomplete: CircleHelp,
  caution: TriangleAlert,
  clear: CircleCheck,
}

/**
 * `lead` heads a summary, `line` stands beside a button, and `tag` in a row of a list. A
 * `clear` lead gives its `basis`.
 */
type Props = {
  verdict: Verdict
  size?: 'lead' | 'line' | 'tag'
  prefix?: string
  isOver?: boolean
  basis?: string
}

/** The verdict, in the same few words everywhere. */
export function VerdictLine({ verdict, size = 'line', prefix, isOver, basis }: Props) {
  const { t } = useTranslation()
  const Icon = ICONS[verdict]
  // One element throughout, so that a screen reader announces the verdict when it replaces the wait.
  return (
    <span
      className={`verdict verdict-${size}`}
      role={size === 'lead' ? 'status' : undefined}
      data-verdict={verdict}
    >
      <Icon aria-hidden />
      <span>
        {prefix && `${prefix} `}
        <strong>{t(`review.verdict.${verdict}`)}</strong>
        {verdict === 'clear' && basis && (
          <span className="verdict-hint" data-accounted>
            {basis}
          </span>
        )}
        {size === 'lead' && (
          <span className="verdict-hint">
            {t(
              isOver && (verdict === 'risk' || verdict === 'caution' || verdict === 'clear')
                ? 'consent.overHint'
                : `review.verdictHint.${verdict}`,
            )}
          </span>
        )}
      </span>
    </span>
  )
}
