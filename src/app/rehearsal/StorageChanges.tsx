import { useTranslation } from 'react-i18next'
import { isAddress } from '../../core/cosmos/address'
import { isBaseUnits } from '../../core/cosmos/amount'
import { type Json, stringifyJson } from '../../core/cosmos/json'
import { type FieldChange, fieldChanges, isBookkeeping } from '../../core/fork/changes/values'
import type { Observation, StateChange } from '../../core/fork/Rehearsal'
import { Address } from '../../ui/Address'
import { Disclosure } from '../../ui/Disclosure'
import { SafeText } from '../../ui/SafeText'
import { TokenAmount } from '../../ui/TokenAmount'
import { Lines } from '../review/ChangeTable'
import { FieldValue } from '../review/FieldValue'

const IN_PLAIN_VIEW = 5
/** More rows at once would hold up the page. */
const A_FOLD = 50
const LONG_VALUE = 400

type Row = FieldChange & { change: StateChange }

type Props = {
  changes: StateChange[]
  contracts: Observation['contracts']
  /** True for what another table shows already. */
  isShown?(change: StateChange): boolean
}

/** Old and new values of contracts' storage. A few are in plain view, and the rest folded. */
export function StorageChanges({ changes, contracts, isShown = () => false }: Props) {
  const rows = changes.flatMap((change) => fieldChanges(change).map((field) => ({ ...field, change })))
  const isMinor = ({ change }: Row) =>
    isBookkeeping(change) || isShown(change) || contracts[change.contract]?.isNew
  const plain = rows.filter((row) => !isMinor(row)).slice(0, IN_PLAIN_VIEW)
  const folded = rows.filter((row) => !plain.includes(row))
  return (
    <>
      <Tables rows={plain} contracts={contracts} />
      <Fold
        rows={folded.toSorted((a, b) => Number(isBookkeeping(a.change)) - Number(isBookkeeping(b.change)))}
        contracts={contracts}
      />
    </>
  )
}

type RowsProps = { rows: Row[]; contracts: Props['contracts'] }

function Fold({ rows, contracts }: RowsProps) {
  const { t } = useTranslation()
  if (rows.length === 0) return null
  return (
    <Disclosure summary={t('rehearsal.changes.more', { count: rows.length })}>
      <div className="stack tight">
        <Tables rows={rows.slice(0, A_FOLD)} contracts={contracts} />
        <Fold rows={rows.slice(A_FOLD)} contracts={contracts} />
      </div>
    </Disclosure>
  )
}

function Tables({ rows, contracts }: RowsProps) {
  const { t } = useTranslation()
  return [...new Set(rows.map(({ change }) => change.contract))].map((contract) => {
    const isToken = contracts[contract]?.name?.includes('cw20-base') ?? false
    const line = (row: Row) => ({
      label: <Key {...row} />,
      before: <Value row={row} value={row.before} isToken={isToken} />,
      after: <Value row={row} value={row.after} isToken={isToken} />,
    })
    return (
      <div key={contract} className="changes" data-storage={contract}>
        <Lines
          heading={t('rehearsal.changes.value')}
          lines={rows.filter(({ change }) => change.contract === contract).map(line)}
        />
        <p className="effect-detail">
          {t('rehearsal.changes.storedIn')} <Address address={contract} short />
        </p>
      </div>
    )
  })
}

function Key({ change: { key, name, parts }, path }: Row) {
  const { t } = useTranslation()
  return [key === undefined ? t('rehearsal.changes.record') : name, ...parts, ...path].map((part, index) => (
    <span key={index}>
      {index > 0 && ' › '}
      {isAddress(part) ? <Address address={part} short /> : <SafeText>{part}</SafeText>}
    </span>
  ))
}

function Value({ row: { change, path }, value, isToken }: { row: Row; value: Json; isToken: boolean }) {
  const { t } = useTranslation()
  const isAmount =
    isToken && (change.name === 'balance' || ['total_supply', 'allowance'].includes(path.join()))
  if (isAmount && isBaseUnits(value)) {
    return <TokenAmount token={{ type: 'cw20', denom: change.contract }} amount={value} repeated />
  }
  const { length } = stringifyJson(value)
  if (length <= LONG_VALUE) return <FieldValue value={value} />
  return (
    <Disclosure summary={t('rehearsal.changes.long', { length })}>
      <FieldValue value={value} />
    </Disclosure>
  )
}
