import type { CosmosMsg } from '../../cosmos/cosmosMsg'
import type { Token } from '../../cosmos/token'
import { type Payment } from '../../read/payments'
import type { Refusal, Remark } from '../Refusal'
import type { Units } from './findToken'
import type { DecimalMark } from './readNumber'
import type { Row } from './table'

export const COLUMN_ROLES = ['recipient', 'amount', 'token', 'name', 'memo'] as const
export type ColumnRole = (typeof COLUMN_ROLES)[number]

/** The column of each role, counted from 0. Null means that the author said there is no such column. */
export type Columns = Partial<Record<ColumnRole, number | null>>

/** The author's answers, which fill in what the table does not say or override what Docket detected. */
export type Answers = {
  mark?: DecimalMark
  units?: Units
  token?: Token
  columns?: Columns
  hasHeader?: boolean
}

/** `asks` is the answer that would settle it. */
export type RowRemark = Remark & { asks?: 'mark' | 'units' | 'token' }

/** A row has messages or faults, never both. A warning does not stop it. */
export type ReadRow = {
  row: Row
  msgs?: CosmosMsg[]
  payment?: Payment
  name?: string
  memo?: string
  faults: RowRemark[]
  warnings: RowRemark[]
}

/** How a table was read. Every non-empty row is in `above`, `header` or `rows`. */
export type TableReading = {
  above: Row[]
  header?: Row
  /** Absent for DAO DAO's bulk CSV, whose columns are the fields of its actions. */
  layout?: { columns: Columns; count: number; unused: number[] }
  /** A column that the author must choose. Until then there are no rows. */
  question?: { role: ColumnRole; refusal: Refusal }
  rows: ReadRow[]
}
