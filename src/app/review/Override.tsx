import { useState } from 'react'
import { useTranslation } from 'react-i18next'
import type { ActionPlace } from '../../cards/actionName'
import type { SigningObstacle } from '../../core/review/findObstacle'
import type { Purpose } from '../../core/review/needsOverride'
import { isMissingFile } from '../../ui/isMissingFile'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'
import { useDao } from '../dao/useDao'
import { ReloadNotice } from '../shell/ReloadNotice'
import { Differences } from './Differences'
import { Findings } from './Findings'
import { ResultText } from './SimulationNotice'
import { WithPlaces } from './WithPlaces'

type Props = { obstacles: SigningObstacle[]; purpose: Purpose; disabled: boolean; onOverride(): void }

/**
 * Says why nothing was sent. Going on past a risk takes two separate steps, so that no double
 * click can do it.
 */
export function Override({ obstacles, purpose, disabled, onOverride }: Props) {
  const { t } = useTranslation()
  const [accepted, setAccepted] = useState(false)
  const isInDao = Boolean(useDao())
  // A missing script says nothing about the messages, and signing would need it too, so offer
  // a reload and no override.
  if (obstacles.some(({ failure }) => isMissingFile(failure))) return <ReloadNotice />
  const isRisky = obstacles.some((obstacle) => obstacle.isRisky)
  const isFatal =
    purpose === 'execute' &&
    obstacles.some(
      ({ review, failure }) =>
        review?.closesOnFailure !== false &&
        (failure !== undefined || review?.simulation?.outcome !== 'succeeds'),
    )
  return (
    <Notice tone={isRisky ? 'danger' : 'warning'} code={isRisky ? 'overrideNeeded' : 'changedSinceShown'}>
      <div className="stack tight">
        {obstacles.map(
          (obstacle, list) =>
            (obstacle.stops || obstacle.isRisky) && (
              <div key={list} className="stack tight">
                {obstacles.length > 1 && <strong>{t('review.override.option', { number: list + 1 })}</strong>}
                {isInDao ? (
                  <WithPlaces msgs={obstacle.msgs}>
                    {(places) => <Reasons {...obstacle} places={places} />}
                  </WithPlaces>
                ) : (
                  <Reasons {...obstacle} />
                )}
              </div>
            ),
        )}
        {obstacles.some(({ moving }) => moving.length > 0) && <p>{t('consent.keepsMoving')}</p>}
        {isFatal && <p>{t('review.override.fatal')}</p>}
        {isRisky ? (
          <>
            <label className="override-consent">
              <input
                type="checkbox"
                checked={accepted}
                onChange={({ target }) => setAccepted(target.checked)}
              />
              {t('review.override.consent')}
            </label>
            <button type="button" disabled={disabled || !accepted} onClick={onOverride}>
              {t(`consent.anyway.${purpose}`)}
            </button>
          </>
        ) : (
          <p>{t('consent.pressAgain')}</p>
        )}
      </div>
    </Notice>
  )
}

function Reasons({
  review,
  failure,
  hasFailed,
  isRisky,
  differences,
  places,
}: SigningObstacle & { places?: ActionPlace[] }) {
  const { t } = useTranslation()
  const result = failure === undefined ? review?.simulation : undefined
  // Leave out the warning that a failure ends the proposal, which is said once below the reasons.
  const isSaid = ({ code }: { code: string }) => code !== 'executionKillsProposal'
  const news = differences.filter((one) => !('warning' in one) || isSaid(one.warning))
  const risks = review?.warnings.filter(
    (warning) =>
      warning.severity === 'danger' &&
      isSaid(warning) &&
      !news.some((one) => 'warning' in one && one.warning === warning),
  )
  return (
    <>
      {hasFailed && (
        <p data-warning="notReadAgain">
          <strong>{t('consent.notRead')}</strong> <SafeText>{failure ?? ''}</SafeText>
        </p>
      )}
      <Differences differences={news} places={places} />
      {isRisky && result && result.outcome !== 'succeeds' && !news.some(({ kind }) => kind === 'outcome') && (
        <p>
          <ResultText result={result} places={places} />
        </p>
      )}
      {isRisky && <Findings warnings={risks ?? []} places={places} />}
    </>
  )
}
