import { decimalMark } from '../../core/cosmos/amount'

/** A phone's keypad has only its own region's decimal mark, and our boxes take a point. */
export function decimalKeypad(): 'decimal' | 'text' {
  return decimalMark() === '.' ? 'decimal' : 'text'
}
