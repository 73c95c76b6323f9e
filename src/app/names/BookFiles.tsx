import { useState } from 'react'
import { useTranslation } from 'react-i18next'
import { readBytes } from '../../core/formats/readFile'
import type { BookColumns, BookQuestion } from '../../core/names/bookTable'
import { addToAddressBook, useAddressBook } from '../../state/names/addressBook'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'
import { describeRemark } from '../files/describeRefusal'
import { download } from '../files/download'
import { FileButton } from '../files/FileButton'
import { RefusalNotice } from '../files/RefusalNotice'
import { toCsv } from '../sheets/toCsv'
import { describeRefusedEntry } from './describeRefusedEntry'

const LINES_SHOWN = 20

type Result =
  | { added: number; faults: string[]; renames: string[]; notes: string[] }
  | { question: BookQuestion; file: File; chosen: BookColumns }
  | { error: unknown }

/** The address book as a table, in and out. */
export function BookFiles() {
  const { t } = useTranslation()
  const book = useAddressBook()
  const [result, setResult] = useState<Result>()

  async function add(file: File, chosen: BookColumns): Promise<Result> {
    const { readBookFile } = await import('../../core/names/readBookFile')
    const read = await readBookFile(await readBytes(file), chosen)
    if ('question' in read) return { ...read, file, chosen }
    const { entries } = read
    const { isSaved, refused, renamed } = addToAddressBook(entries)
    if (!isSaved) throw new Error(t('names.notSaved'))
    const faults = [
      ...read.faults.map(({ key, row }) => ({ row, reason: t(key) })),
      ...refused.map((entry) => ({ row: entries[entry.index]?.row, reason: describeRefusedEntry(entry, t) })),
    ]
    return {
      added: entries.length - refused.length,
      faults: faults.sort((a, b) => (a.row ?? 0) - (b.row ?? 0)).map((fault) => t('names.row', fault)),
      renames: renamed.map((rename) => t('names.renamed', { replace: rename })),
      notes: read.notes.map((note) => describeRemark(note, t)),
    }
  }

  const importFile = (file: File, chosen: BookColumns = {}) =>
    void add(file, chosen).then(setResult, (error: unknown) => setResult({ error }))

  return (
    <>
      <div className="buttons">
        <FileButton
          label={t('names.import')}
          accept=".csv,.tsv,.txt,.json,.xlsx"
          onFile={(file) => importFile(file)}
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
      {result && 'question' in result && (
        <Notice tone="warning">
          <p>{t(`names.whichColumn.${result.question.role}`)}</p>
          {result.question.choices.map(({ column, heading, sample }) => (
            <p key={column}>
              <button
                type="button"
                onClick={() => importFile(result.file, { ...result.chosen, [result.question.role]: column })}
              >
                <SafeText>{heading || t('names.column', { number: column + 1 })}</SafeText>
              </button>{' '}
              <SafeText>{sample}</SafeText>
            </p>
          ))}
        </Notice>
      )}
      {result && 'added' in result && (
        <Notice tone={result.faults.length + result.renames.length > 0 ? 'warning' : 'info'}>
          <p>{t('names.imported', { added: result.added, refused: result.faults.length })}</p>
          {/* Renames are never cut short, since the former names are shown nowhere else. */}
          {[
            ...result.faults.slice(0, LINES_SHOWN),
            ...result.renames,
            ...result.notes.slice(0, LINES_SHOWN),
          ].map((line) => (
            <p key={line}>
              <SafeText>{line}</SafeText>
            </p>
          ))}
        </Notice>
      )}
    </>
  )
}
