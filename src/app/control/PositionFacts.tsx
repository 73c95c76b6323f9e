import { useTranslation } from 'react-i18next'
import type { Position } from '../../core/ours/Ours'
import { Disclosure } from '../../ui/Disclosure'
import { Fact } from '../../ui/Fact'
import { PositionWorth } from '../plugins/PositionWorth'
import { AmountList } from './AmountList'
import { StoredEntries } from './StoredEntries'

const STEP = 10

/** What is known of a position. Only a plugin says what it is worth. */
export function PositionFacts({ dao, position }: { dao: string; position: Position }) {
  const { t } = useTranslation()
  const { contract, entries, isComplete, putIn, cameBack } = position
  return (
    <>
      <PositionWorth dao={dao} position={position} />
      {putIn && putIn.length > 0 && (
        <Fact label={t('positions.putIn')}>
          <AmountList amounts={putIn} />
        </Fact>
      )}
      {cameBack && (cameBack.length > 0 || !!putIn?.length) && (
        <Fact label={t('positions.cameBack')}>
          {cameBack.length > 0 ? <AmountList amounts={cameBack} /> : t('positions.nothingBack')}
        </Fact>
      )}
      {!putIn && <p className="muted small">{t('positions.noHistory')}</p>}
      {entries.length > 0 && (
        <Disclosure summary={t('positions.entries')}>
          <StoredEntries
            contract={contract}
            entries={entries}
            step={STEP}
            known={entries.map(({ owner }) => owner)}
          />
        </Disclosure>
      )}
      {!isComplete && <p className="muted small">{t('positions.partial')}</p>}
    </>
  )
}
