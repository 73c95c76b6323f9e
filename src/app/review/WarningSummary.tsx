import { useTranslation } from 'react-i18next'
import type { Warning } from '../../core/review/warnings/WarningCheck'
import { Disclosure } from '../../ui/Disclosure'
import { SafeText } from '../../ui/SafeText'
import { actionName, type Outline } from './outline'

/** A list's warnings: the first of each kind, with the others one click away. */
export function WarningSummary({ warnings, outline }: { warnings: Warning[]; outline?: Outline }) {
  const { t } = useTranslation()
  const byCode = new Map<string, [Warning, ...Warning[]]>()
  for (const warning of warnings) {
    const same = byCode.get(warning.code)
    if (same) same.push(warning)
    else byCode.set(warning.code, [warning])
  }
  const line = ({ position, text }: Warning) => (
    <>
      {position !== undefined && <span className="warning-place">{actionName(t, position, outline)}: </span>}
      <SafeText>{text}</SafeText>
    </>
  )
  if (warnings.length === 0) return null

  return (
    <ul className="warnings" aria-label={t('review.warningsTitle')}>
      {[...byCode].map(([code, [first, ...others]]) => (
        <li key={code} className={first.severity} data-warning={code}>
          <span className={`tag ${first.severity}`}>{t(`review.severity.${first.severity}`)}</span>{' '}
          {line(first)}
          {others.length > 0 && (
            <Disclosure summary={t('review.moreWarnings', { count: others.length })}>
              {others.map((warning, index) => (
                <p key={index}>{line(warning)}</p>
              ))}
            </Disclosure>
          )}
        </li>
      ))}
    </ul>
  )
}
