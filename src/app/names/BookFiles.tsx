import { useState } from 'react'
import { useTranslation } from 'react-i18next'
import { readBytes, requireUnicode } from '../../core/formats/readFile'
import { readDelimited } from '../../core/formats/sheets/readDelimited'
import { readBookTable } from '../../core/names/bookTable'
import { addToAddressBook, useAddressBook } from '../../state/names/addressBook'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'
import { download } from '../files/download'
import { FileButton } from '../files/FileButton'
import { RefusalNotice } from '../files/RefusalNotice'
import { toCsv } from '../sheets/toCsv'
import { describeRefusedEntry } from './describeRefusedEntry'

const FAULTS_SHOWN = 20

type Result = { added: number; faults: string[] } | { error: unknown }

/** The address book as CSV, in and out. */
export function BookFiles() {
  const { t } = useTranslation()
  const book = useAddressBook()
  const [result, setResult] = useState<Result>()

  async function add(file: File): Promise<Result> {
    const { rows } = readDelimited(requireUnicode(await readBytes(file)))
    const entries = readBookTable(
      rows.map(({ number, cells }) => ({ row: number, cells: cells.map(({ text }) => text) })),
    )
    const { isSaved, refused } = addToAddressBook(entries)
    if (!isSaved) throw new Error(t('names.notSaved'))
    const faults = refused.map((entry) =>
      t('names.row', { row: entries[entry.index]?.row, reason: describeRefusedEntry(entry, t) }),
    )
    return { added: entries.length - refused.length, faults }
  }

  return (
    <>
      <div className="buttons">
        <FileButton
          label={t('names.import')}
          accept=".csv,.tsv,.txt"
          onFile={(file) => void add(file).then(setResult, (error: unknown) => setResult({ error }))}
        />
        <button
          type="button"
          disabled={book.length === 0}
          onClick={() =>
            download(
              'address book',
              'csv',
              toCsv([['address', 'name'], ...book.map(({ address, name }) => [address, name])]),
            )
          }
        >
          {t('names.export')}
        </button>
      </div>
      {result && 'error' in result && <RefusalNotice error={result.error} />}
      {result && 'added' in result && (
        <Notice tone={result.faults.length > 0 ? 'warning' : 'info'}>
          <p>{t('names.imported', { added: result.added, refused: result.faults.length })}</p>
          {result.faults.slice(0, FAULTS_SHOWN).map((fault) => (
            <p key={fault}>
              <SafeText>{fault}</SafeText>
            </p>
          ))}
        </Notice>
      )}
    </>
  )
}
