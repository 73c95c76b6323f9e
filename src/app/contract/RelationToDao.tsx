import { useTranslation } from 'react-i18next'
import type { Ours } from '../../core/ours/Ours'
import { controlSentence } from '../../core/ours/sentences'
import { Notice } from '../../ui/Notice'
import { MissedList } from '../control/MissedList'
import { OursSentence } from '../control/OursSentence'
import { PositionFacts } from '../control/PositionFacts'
import { Powers } from '../control/Powers'

/** What a contract is to the DAO: whether it is ours, who has power over it, and what we have in it. */
export function RelationToDao({ ours, address }: { ours: Ours; address: string }) {
  const { t } = useTranslation()
  const own = ours.contracts.find((one) => one.address === address)
  const isClaimed = ours.claimed.some((one) => one.address === address)
  const position = ours.positions.find(({ contract }) => contract === address)
  const powers = ours.powers.filter(({ over, asset, holder }) => [over, asset, holder].includes(address))
  return (
    <>
      {own && (
        <p data-controlled={address}>
          <strong>{t(own.kind === 'dao' ? 'contract.isDao' : 'contract.isOurs')}</strong>{' '}
          <OursSentence say={(words) => own.controls.map((one) => controlSentence(one, words)).join(' ')} />
        </p>
      )}
      {isClaimed && <Notice tone="warning">{t('contract.isClaimed')}</Notice>}
      {!own && !isClaimed && <p>{t('contract.isNotOurs')}</p>}
      <MissedList missed={ours.missed.filter(({ subject }) => subject === address)} />
      <h3>{t('contract.position')}</h3>
      {position ? (
        <div className="stack tight" data-position={address}>
          <PositionFacts dao={ours.dao} position={position} />
        </div>
      ) : (
        <p className="muted">{t('contract.noPosition')}</p>
      )}
      {powers.length > 0 && (
        <>
          <h3>{t('control.powers')}</h3>
          <Powers ours={ours} powers={powers} />
        </>
      )}
    </>
  )
}
