import { useTranslation } from 'react-i18next'
import {
  type StorageEntry,
  isItem,
  mapOf,
  queryStorage,
  type ContractStorage as Read,
} from '../../core/ours/storage'
import { fromByteString, toBase64 } from '../../core/vm/sdk/bytes'
import { chainReading, useReading } from '../../state/chainReading'
import { Disclosure } from '../../ui/Disclosure'
import { LongList } from '../../ui/LongList'
import { SafeText } from '../../ui/SafeText'
import { StoredEntries } from '../control/StoredEntries'
import { Panel } from '../shell/Panel'
import { ReadingView } from '../shell/ReadingView'
import { RefreshButton } from '../shell/RefreshButton'

const STEP = 20

const storageReading = chainReading('storage', ({ rpc }, address: string) => queryStorage(rpc, address))

const inBase64 = ({ key, value }: StorageEntry) => ({
  key: toBase64(fromByteString(key)),
  value: toBase64(value),
})

/** A contract's single items, which hold its roles and settings, and on request the entries of its maps. */
export function Storage({ address }: { address: string }) {
  const { t } = useTranslation()
  const reading = useReading(storageReading(address))
  return (
    <Panel title={t('contract.settings')} tools={<RefreshButton readings={[reading]} />}>
      <ReadingView reading={reading}>{(storage) => <Entries storage={storage} />}</ReadingView>
    </Panel>
  )
}

function Entries({ storage }: { storage: Read }) {
  const { t } = useTranslation()
  const { address, entries, cut, reachedEnd } = storage
  const items = entries.filter(isItem)
  const maps = [...new Set(entries.flatMap((entry) => (isItem(entry) ? [] : entry.name)))]
  return (
    <>
      {items.length === 0 && <p className="empty">{t('contract.noSettings')}</p>}
      <StoredEntries contract={address} entries={items.map(inBase64)} step={STEP} />
      {maps.length > 0 && <h3>{t('contract.maps')}</h3>}
      <LongList items={maps} step={STEP}>
        {(name) => (
          <li key={name} className="missed">
            <Disclosure summary={name ? <SafeText>{name}</SafeText> : t('contract.unnamedMap')}>
              <StoredEntries contract={address} entries={mapOf(storage, name).map(inBase64)} step={STEP} />
              {cut.includes(name) && <p className="muted small">{t('contract.mapCut')}</p>}
            </Disclosure>
          </li>
        )}
      </LongList>
      {!reachedEnd && <p className="warning-text small">{t('contract.storageCut')}</p>}
    </>
  )
}
