import { isBaseUnits, toDecimalText } from '../cosmos/amount'
import { DECIMAL_PLACES, decimalAtomics } from '../cosmos/decimal'
import { isJsonObject, parseJson, stringifyJson } from '../cosmos/json'
import { NANOS_PER_SECOND, type OpenedAny, TYPE } from '../cosmos/protobuf/OpenedAny'
import type { Field } from './Field'

/**
 * A nullable field that is written as `unset` when null, since a protobuf string or number is never absent.
 */
function unsetAs(unset: string, field: Field<string>): Field<string | null> {
  return {
    initial: null,
    toWire: (value) => (value === null ? unset : field.toWire(value)),
    fromWire: (value) => (value === unset ? null : field.fromWire(value)),
  }
}

/** A decimal such as `0.05`, which travels as a whole number of 10^-18. */
function rate(initial = ''): Field<string> {
  return {
    initial,
    toWire(decimal) {
      const atomics = decimalAtomics(decimal)
      if (atomics === undefined) throw new Error(`${decimal} is not a rate`)
      return String(atomics)
    },
    fromWire: (value) => (isBaseUnits(value) ? toDecimalText(value, DECIMAL_PLACES) : undefined),
  }
}

/** Whole seconds, which travel as nanoseconds. */
function seconds(initial: string): Field<string> {
  return {
    initial,
    toWire: (count) => String(BigInt(count) * NANOS_PER_SECOND),
    fromWire: (nanos) => (isBaseUnits(nanos) ? String(BigInt(nanos) / NANOS_PER_SECOND) : undefined),
  }
}

/** A moment, which the data holds in nanoseconds like any other, and which travels as whole seconds. */
function unixTime(): Field<string> {
  return {
    initial: '',
    toWire: (nanos) => String(BigInt(nanos) / NANOS_PER_SECOND),
    fromWire: (count) => (isBaseUnits(count) ? String(BigInt(count) * NANOS_PER_SECOND) : undefined),
  }
}

/** A contract's message, which travels as compact text. */
function jsonText(): Field<string> {
  return {
    initial: '{}',
    toWire: (text) => stringifyJson(parseJson(text)),
    fromWire: (text) => (typeof text === 'string' ? stringifyJson(parseJson(text), 2) : undefined),
  }
}

/** An `Any` of whatever type. `AnyInput` edits and shows it. */
function any(initial: OpenedAny = { [TYPE]: '' }): Field<OpenedAny> {
  return {
    initial,
    toWire: (opened) => opened,
    fromWire: (opened) => (isJsonObject(opened) ? (opened as OpenedAny) : undefined),
  }
}

/**
 * More kinds of field, for protobuf messages. Their numbers are strings, so `wire.amount` fits any of those.
 */
export const proto = { unsetAs, rate, seconds, unixTime, jsonText, any }
