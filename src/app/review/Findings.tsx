import { lazy, type ReactNode } from 'react'
import { useTranslation } from 'react-i18next'
import { actionName, type ActionPlace } from '../../cards/actionName'
import type { Gap } from '../../core/chain/gaps'
import { groupBy } from '../../core/cosmos/groupBy'
import { chainToName } from '../../core/remote/Unreached'
import { gapPhrase } from '../../core/review/reviewText'
import type { Warning } from '../../core/review/warnings/WarningCheck'
import { Disclosure } from '../../ui/Disclosure'
import { SafeText } from '../../ui/SafeText'
import { ScriptBoundary } from '../shell/Boundary'
import { OnChain, PhraseText, WarningText } from './PhraseText'

const NameChain = lazy(() => import('../remote/NameChain'))

type Props = { warnings: Warning[]; gaps?: Gap[]; places?: ActionPlace[] }

/** A list's warnings and gaps: the first of each kind, with the others one click away. */
export function Findings({ warnings, gaps = [], places }: Props) {
  const { t } = useTranslation()
  const place = ([position]: number[] = []) =>
    position !== undefined && <span className="warning-place">{actionName(t, position, places)}: </span>
  const warningLine = (warning: Warning) => (
    <>
      {place(warning.path)}
      <WarningText warning={warning} />
    </>
  )
  const gapLine = (gap: Gap) => (
    <>
      {place(gap.path)}
      <OnChain chain={gap.chain} />
      <PhraseText {...gapPhrase(gap)} />
      {gap.reason && gap.code !== 'simulation' && (
        <span className="simulation-reason">
          <SafeText>{gap.reason}</SafeText>
        </span>
      )}
    </>
  )
  if (warnings.length + gaps.length === 0) return null

  return (
    <ul className="warnings" aria-label={t('review.warningsTitle')}>
      {groupBy(warnings, ({ code }) => code).map((same) => (
        <li key={same[0].code} className={same[0].severity} data-warning={same[0].code}>
          <span className={`tag ${same[0].severity}`}>{t(`review.severity.${same[0].severity}`)}</span>{' '}
          <FirstOf items={same} line={warningLine} />
        </li>
      ))}
      {groupBy(gaps, ({ code }) => code).map((same) => (
        <li key={`gap/${same[0].code}`} data-gap={same[0].code}>
          <span className="tag warning">{t('review.severity.gap')}</span>{' '}
          <FirstOf items={same} line={gapLine} />
          {[...new Set(same.flatMap((gap) => chainToName(gap) ?? []))].map((chainId) => (
            <ScriptBoundary key={chainId}>
              <NameChain chainId={chainId} />
            </ScriptBoundary>
          ))}
        </li>
      ))}
      {gaps.some(({ unanswered, code }) => unanswered && code !== 'simulation') && (
        <li className="muted" data-warning="checksIncomplete">
          {t('review.askingAgain')}
        </li>
      )}
    </ul>
  )
}

function FirstOf<T>({ items: [first, ...others], line }: { items: [T, ...T[]]; line(item: T): ReactNode }) {
  const { t } = useTranslation()
  return (
    <>
      {line(first)}
      {others.length > 0 && (
        <Disclosure summary={t('review.moreWarnings', { count: others.length })}>
          {others.map((item, index) => (
            <p key={index}>{line(item)}</p>
          ))}
        </Disclosure>
      )}
    </>
  )
}
