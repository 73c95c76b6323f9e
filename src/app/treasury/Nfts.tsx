import { useTranslation } from 'react-i18next'
import type { Collection } from '../../core/treasury/queryNfts'
import { Address } from '../../ui/Address'
import { Folded } from '../../ui/Folded'
import { LongList } from '../../ui/LongList'
import { SafeText } from '../../ui/SafeText'

export function Nfts({ collections }: { collections: Collection[] }) {
  const { t } = useTranslation()
  return (
    <LongList items={collections} step={10}>
      {({ address, name, ids, isCut }) => (
        <li key={address} className="row" data-collection={address}>
          <strong className="grow one-line" title={t('names.source.self')}>
            <SafeText>{name}</SafeText>
          </strong>
          <Address address={address} short bare />
          <div className="full-row">
            {ids === null ? (
              <span className="warning-text small">{t('treasury.silentCollection')}</span>
            ) : (
              <Folded>
                <div className="buttons">
                  {ids.map((id) => (
                    <span key={id} className="tag one-line">
                      <SafeText>{id}</SafeText>
                    </span>
                  ))}
                </div>
              </Folded>
            )}
            {isCut && <p className="muted small">{t('treasury.firstNfts', { number: ids?.length })}</p>}
          </div>
        </li>
      )}
    </LongList>
  )
}
