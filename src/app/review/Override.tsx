import { useState } from 'react'
import { useTranslation } from 'react-i18next'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import type { ReviewState } from '../../state/review/LiveReview'
import { isMissingFile } from '../../ui/isMissingFile'
import { Notice } from '../../ui/Notice'
import { ReloadNotice } from '../shell/ReloadNotice'
import { Findings } from './Findings'
import { ResultText } from './SimulationNotice'
import { WithPlaces } from './WithPlaces'

/** `list` is the index of the list that was reviewed. */
export type Obstacle = ReviewState & { list: number }

type Props = {
  obstacles: Obstacle[]
  lists: CosmosMsg[][]
  purpose: 'submit' | 'execute'
  disabled: boolean
  onOverride(): void
}

/** Says what stands in the way. Going on takes two separate steps, so that no double click can do it. */
export function Override({ obstacles, lists, purpose, disabled, onOverride }: Props) {
  const { t } = useTranslation()
  const [accepted, setAccepted] = useState(false)
  // Nothing is wrong with the messages, and signing would need the same files.
  if (obstacles.some(({ failure }) => isMissingFile(failure))) return <ReloadNotice />
  const isFatal =
    purpose === 'execute' &&
    obstacles.some(({ review }) => review?.closesOnFailure && review.simulation?.outcome !== 'succeeds')
  return (
    <Notice tone="danger" code="overrideNeeded">
      <div className="stack tight">
        {obstacles.map((obstacle) => (
          <Reason
            key={obstacle.list}
            {...obstacle}
            msgs={lists[obstacle.list] ?? []}
            isOption={lists.length > 1}
          />
        ))}
        {isFatal && <p>{t('review.override.fatal')}</p>}
        <label className="override-consent">
          <input type="checkbox" checked={accepted} onChange={({ target }) => setAccepted(target.checked)} />
          {t('review.override.consent')}
        </label>
        <button type="button" disabled={disabled || !accepted} onClick={onOverride}>
          {t(`review.override.${purpose}`)}
        </button>
      </div>
    </Notice>
  )
}

function Reason({
  list,
  review,
  failure,
  msgs,
  isOption,
}: Obstacle & { msgs: CosmosMsg[]; isOption: boolean }) {
  const { t } = useTranslation()
  const result =
    failure === undefined ? review?.simulation : { outcome: 'unchecked' as const, reason: failure }
  // That a failure ends the proposal is said once, below the reasons.
  const risks = review?.warnings.filter(
    ({ severity, code }) => severity === 'danger' && code !== 'executionKillsProposal',
  )
  return (
    <WithPlaces msgs={msgs}>
      {(places) => (
        <>
          {isOption && <strong>{t('review.override.option', { number: list + 1 })}</strong>}
          {result && result.outcome !== 'succeeds' && (
            <p>
              <ResultText result={result} places={places} />
            </p>
          )}
          <Findings warnings={risks ?? []} places={places} />
        </>
      )}
    </WithPlaces>
  )
}
