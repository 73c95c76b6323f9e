import { BookUser, Pencil, Trash2 } from 'lucide-react'
import { lazy, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { removeFromAddressBook, useAddressBook } from '../../state/names/addressBook'
import { CopyButton } from '../../ui/CopyButton'
import { EmptyState } from '../../ui/EmptyState'
import { Identicon } from '../../ui/Identicon'
import { LongList } from '../../ui/LongList'
import { SafeText } from '../../ui/SafeText'
import { ScriptBoundary } from '../shell/Boundary'
import { PageTitle } from '../shell/PageTitle'
import { Shell } from '../shell/Shell'
import { BookFiles } from './BookFiles'
import { NameForm } from './NameForm'

const NameDialog = lazy(() => import('./NameDialog'))

export default function AddressBookPage() {
  const { t, i18n } = useTranslation()
  const book = useAddressBook().toSorted((a, b) => a.name.localeCompare(b.name, i18n.language))
  const [renamed, setRenamed] = useState<string>()

  return (
    <Shell>
      <div className="stack narrow">
        <div className="stack tight">
          <PageTitle>{t('names.book')}</PageTitle>
          <p className="muted">{t('names.about')}</p>
        </div>
        <div className="panel">
          <NameForm />
          {book.length === 0 && <EmptyState icon={<BookUser />}>{t('names.empty')}</EmptyState>}
          <LongList items={book} step={100}>
            {({ address, name }) => (
              <li key={address} className="row centred">
                <Identicon address={address} />
                <span className="grow">
                  <strong>
                    <SafeText>{name}</SafeText>
                  </strong>
                  <span className="muted block">
                    <span className="mono">{address}</span>
                    <CopyButton text={address} label={t('ui.copyAddress')} />
                  </span>
                </span>
                <button
                  type="button"
                  className="quiet icon"
                  aria-label={t('names.rename', { name })}
                  onClick={() => setRenamed(address)}
                >
                  <Pencil />
                </button>
                <button
                  type="button"
                  className="quiet icon"
                  aria-label={t('names.remove', { name })}
                  onClick={() => removeFromAddressBook(address)}
                >
                  <Trash2 />
                </button>
              </li>
            )}
          </LongList>
        </div>
        <BookFiles />
      </div>
      {renamed !== undefined && (
        <ScriptBoundary>
          <NameDialog address={renamed} onClose={() => setRenamed(undefined)} />
        </ScriptBoundary>
      )}
    </Shell>
  )
}
