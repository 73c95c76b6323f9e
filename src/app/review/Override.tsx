import { useState } from 'react'
import { useTranslation } from 'react-i18next'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import type { Obstacle } from '../../core/review/findObstacles'
import { Notice } from '../../ui/Notice'
import { useOutline } from './outline'
import { ResultText } from './SimulationNotice'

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
        {obstacles.some(({ isFatal }) => isFatal) && <p>{t('review.override.fatal')}</p>}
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

function Reason({ list, result, msgs, isOption }: Obstacle & { msgs: CosmosMsg[]; isOption: boolean }) {
  const { t } = useTranslation()
  return (
    <p>
      {isOption && `${t('review.override.option', { number: list + 1 })} `}
      <ResultText result={result} outline={useOutline(msgs)} />
    </p>
  )
}
