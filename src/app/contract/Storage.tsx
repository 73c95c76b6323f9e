import { useState } from 'react'
import { useTranslation } from 'react-i18next'
import { useRecoilValue } from 'recoil'
import { FIRST_ITEM } from '../../core/fork/store/queryStatePage'
import { fromBase64, toByteString } from '../../core/vm/sdk/bytes'
import { storagePageSelector } from '../../state/contractDetails'
import { Disclosure } from '../../ui/Disclosure'
import { StoredEntries } from '../control/StoredEntries'
import { Boundary } from '../shell/Boundary'

/** A contract's single items, which hold its roles and settings, and on request the entries of its maps. */
export function Storage({ address }: { address: string }) {
  const { t } = useTranslation()
  return (
    <>
      <Pages address={address} from={FIRST_ITEM} empty={t('contract.noSettings')} />
      <Disclosure summary={t('contract.maps')}>
        <Boundary>
          <Pages address={address} from="" before={FIRST_ITEM} empty={t('contract.noMaps')} />
        </Boundary>
      </Disclosure>
    </>
  )
}

type Props = { address: string; from: string; before?: string; empty?: string }

function Pages({ address, from, before, empty }: Props) {
  const { t } = useTranslation()
  const page = useRecoilValue(storagePageSelector({ address, from }))
  const [showsNext, setShowsNext] = useState(false)
  const isWanted = (key: string) => before === undefined || key < before
  const entries = page.entries.filter(({ key }) => isWanted(toByteString(fromBase64(key))))
  const next = page.next !== null && isWanted(page.next) ? page.next : undefined
  return (
    <>
      {entries.length === 0 && empty && <p className="empty">{empty}</p>}
      <StoredEntries contract={address} entries={entries} step={Infinity} />
      {next !== undefined &&
        (showsNext ? (
          <Boundary>
            <Pages address={address} from={next} before={before} />
          </Boundary>
        ) : (
          <button type="button" className="quiet" onClick={() => setShowsNext(true)}>
            {t('contract.moreEntries')}
          </button>
        ))}
    </>
  )
}
