import { useState } from 'react'
import { useTranslation } from 'react-i18next'
import { distinctBy } from '../../core/cosmos/distinctBy'
import type { ReadRow } from '../../core/formats/sheets/Reading'
import { addToAddressBook, useAddressBook } from '../../state/names/addressBook'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'
import { describeRefusedEntry } from '../names/describeRefusedEntry'

/** Offers a table's names to the address book. An address that has a name there keeps it. */
export function SaveNames({ rows }: { rows: ReadRow[] }) {
  const { t } = useTranslation()
  const book = new Map(useAddressBook().map(({ address, name }) => [address, name]))
  const [outcome, setOutcome] = useState<ReturnType<typeof addToAddressBook>>()
  const named = rows.flatMap(({ payment, name }) => (payment && name ? [{ address: payment.to, name }] : []))
  const fresh = distinctBy(
    named.filter(({ address }) => !book.has(address)),
    ({ address }) => address,
  )
  const differing = named.filter(({ address, name }) => (book.get(address) ?? name) !== name)
  const problems = [
    ...differing.map(({ address, name }) => t('payments.names.differs', { name, known: book.get(address) })),
    ...(outcome?.refused ?? []).map((entry) => `${entry.name}: ${describeRefusedEntry(entry, t)}`),
    ...(outcome?.isSaved === false ? [t('payments.names.notSaved')] : []),
  ]
  if (named.length === 0) return null

  return (
    <>
      <p className="layout-note">
        {fresh.length > 0 && (
          <button type="button" className="link" onClick={() => setOutcome(addToAddressBook(fresh))}>
            {t('payments.names.save', { count: fresh.length })}
          </button>
        )}{' '}
        <span className="muted" role="status">
          {t(fresh.length > 0 ? 'payments.names.private' : 'payments.names.saved')}
        </span>
      </p>
      {problems.length > 0 && (
        <Notice tone="warning" code="namesNotSaved">
          {[...new Set(problems)].map((problem) => (
            <p key={problem}>
              <SafeText>{problem}</SafeText>
            </p>
          ))}
        </Notice>
      )}
    </>
  )
}
