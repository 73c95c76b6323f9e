import { useTranslation } from 'react-i18next'
import type { NameEntry } from '../../core/names/Name'
import { addToAddressBook } from '../../state/names/addressBook'
import { describeRefusedEntry } from './describeRefusedEntry'
import { NameFields } from './NameFields'

/** Puts `entry`'s address, or any address that is typed, in the reader's own book. */
export function NameForm({ entry, onSaved }: { entry?: NameEntry; onSaved?(): void }) {
  const { t } = useTranslation()

  async function save(typed: NameEntry): Promise<string | undefined> {
    const { isSaved, refused } = addToAddressBook([typed])
    if (refused[0]) return describeRefusedEntry(refused[0], t)
    if (!isSaved) return t('names.notSaved')
    onSaved?.()
    return undefined
  }

  return <NameFields entry={entry} button={t('names.save')} onSubmit={save} />
}
