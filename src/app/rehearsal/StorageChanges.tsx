import { useMemo } from 'react'
import { useTranslation } from 'react-i18next'
import { partsOf, type Readable } from '../../core/fork/changes/Readable'
import type { ReadableChange } from '../../core/fork/changes/readStorage'
import { isBookkeeping, valueOf } from '../../core/fork/changes/values'
import type { Observation, StateChange } from '../../core/fork/Rehearsal'
import { rankOf, storageReader } from '../../core/review/changes/leadingChanges'
import { Address } from '../../ui/Address'
import { Disclosure } from '../../ui/Disclosure'
import { JsonView } from '../../ui/JsonView'
import { Lines } from '../review/ChangeTable'
import { StoredLabel, StoredValue } from './StoredValue'

const IN_PLAIN_VIEW = 5
/** The rows in one fold. Drawing more at once would slow the page. */
const A_FOLD = 50
const LONG_VALUE = { parts: 16, characters: 400 }

type Props = {
  changes: StateChange[]
  observation: Observation
  /** True for what another table shows already. */
  isShown?(change: StateChange): boolean
}

/** Old and new values of contracts' storage. The most telling few are in plain view, and the rest folded. */
export function StorageChanges({ changes, observation, isShown = () => false }: Props) {
  const rows = useMemo(
    () => changes.flatMap(storageReader(observation)).sort((a, b) => rankOf(a) - rankOf(b)),
    [changes, observation],
  )
  const isMinor = ({ change }: ReadableChange) =>
    isBookkeeping(change) || isShown(change) || observation.contracts[change.contract]?.isNew
  const plain = rows.filter((row) => !isMinor(row)).slice(0, IN_PLAIN_VIEW)
  return (
    <>
      <Tables rows={plain} />
      <Fold rows={rows.filter((row) => !plain.includes(row))} />
    </>
  )
}

function Fold({ rows }: { rows: ReadableChange[] }) {
  const { t } = useTranslation()
  if (rows.length === 0) return null
  return (
    <Disclosure summary={t('rehearsal.changes.more', { count: rows.length })}>
      <div className="stack tight">
        <Tables rows={rows.slice(0, A_FOLD)} />
        <Fold rows={rows.slice(A_FOLD)} />
      </div>
    </Disclosure>
  )
}

function Tables({ rows }: { rows: ReadableChange[] }) {
  const { t } = useTranslation()
  const line = ({ label, before, after }: ReadableChange) => ({
    label: <StoredLabel label={label} />,
    before: <Value value={before} />,
    after: <Value value={after} />,
  })
  return [...new Set(rows.map(({ change }) => change.contract))].map((contract) => {
    const own = rows.filter(({ change }) => change.contract === contract)
    const stored = [...new Set(own.map(({ change }) => change))]
    return (
      <div key={contract} className="changes" data-storage={contract}>
        <Lines heading={t('rehearsal.changes.value')} lines={own.map(line)} />
        <p className="effect-detail">
          {t('rehearsal.changes.storedIn')} <Address address={contract} short />
        </p>
        <Disclosure summary={t('rehearsal.changes.asStored')}>
          <JsonView
            value={stored.map(({ key, before, after }) => ({
              key,
              before: valueOf(before),
              after: valueOf(after),
            }))}
          />
        </Disclosure>
      </div>
    )
  })
}

function Value({ value }: { value: Readable }) {
  const { t } = useTranslation()
  const parts = partsOf(value)
  const characters = parts.reduce((sum, part) => sum + ('text' in part ? part.text.length : 0), 0)
  if (parts.length <= LONG_VALUE.parts && characters <= LONG_VALUE.characters)
    return <StoredValue value={value} />
  return (
    <Disclosure summary={t('rehearsal.changes.long')}>
      <StoredValue value={value} />
    </Disclosure>
  )
}
