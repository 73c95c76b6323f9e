import { DECIMAL_ONE, decimalAtomics } from '../../cosmos/decimal'
import type { Readable } from '../../fork/changes/Readable'
import { readNumber } from '../../fork/changes/readNumber'
import { differingFields } from '../../fork/changes/readStorage'
import type { Finding } from '../../fork/Rehearsal'
import type { Param } from '../warnings/WarningCheck'

/** A warning shows a share to a hundredth of a percent. */
const FINEST_SHARE = DECIMAL_ONE / 10_000n
const LAST_DATE_MS = 8.64e15

/**
 * A setting's old and new value as the summary gives them, such as 0.1% for `0.001`. Empty
 * where one has no such form.
 */
export function settingValues({ context, field = '', before, after }: Finding['params']) {
  if (!before || !after) return {}
  const name = field.split(' › ').at(-1) ?? ''
  const isDecimal = (before + after).includes('.')
  const read = (text: string): Readable =>
    context === 'date' ? { kind: 'time', millis: Number(text) * 1000 } : readNumber(text, name, isDecimal)
  const [row] = differingFields(read(before), read(after), [])
  const [old, next] = row ? [toParam(row.before), toParam(row.after)] : []
  return old && next ? { before: old, after: next } : {}
}

function toParam(value: Readable): Param | undefined {
  if (value.kind === 'time') return value.millis <= LAST_DATE_MS ? { time: value.millis } : undefined
  const part = value.kind === 'percent' ? decimalAtomics(value.decimal) : undefined
  return part !== undefined && part % FINEST_SHARE === 0n
    ? { part: String(part), total: String(DECIMAL_ONE) }
    : undefined
}
