import { isBaseUnits } from '../cosmos/amount'
import type { Coin } from '../cosmos/coin'
import {
  isJsonObject,
  type Json,
  parseJson,
  sameJson,
  stringifyJson,
  wholeNumberDigits,
} from '../cosmos/json'
import { type DataOf, type Field, type Fields, initialData, type Slots, slotsOf } from './Field'
import { readTemplate, type Template, writeTemplate } from './Shape'
import type { DurationValue, ExpirationValue, NestedActions } from './fieldValues'

function asIs<T extends string | boolean>(initial: T, accepts: (wire: unknown) => boolean): Field<T> {
  return { initial, toWire: (value) => value, fromWire: (wire) => (accepts(wire) ? (wire as T) : undefined) }
}

/** A string: an address, a denom, a name. */
function text(initial = ''): Field<string> {
  return asIs(initial, (wire) => typeof wire === 'string')
}

/** A string of digits, such as a Uint128 in base units. */
function amount(initial = ''): Field<string> {
  return asIs(initial, isBaseUnits)
}

function flag(initial = false): Field<boolean> {
  return asIs(initial, (wire) => typeof wire === 'boolean')
}

/** One of some strings. The first is the initial one. */
function oneOf<const T extends string>(...values: [T, ...T[]]): Field<T> {
  return asIs(values[0], (wire) => values.includes(wire as T))
}

/**
 * One of some values, which the data holds by name. The first is the initial one, and
 * undefined leaves the key out.
 */
function named<Name extends string>(values: Record<Name, Json | undefined>): Field<Name> {
  const names = Object.keys(values) as [Name, ...Name[]]
  return {
    initial: names[0],
    toWire: (name) => values[name],
    fromWire: (wire) => names.find((name) => sameJson(values[name], wire)),
  }
}

/** A string that the maker fixes, such as the DAO's own token. Any other value is no match. */
function fixed(value: string): Field<string> {
  return { initial: value, toWire: () => value, fromWire: (wire) => (wire === value ? value : undefined) }
}

/** A JSON number, such as a code id. The data holds its digits, since a u64 does not fit a double. */
function integer(initial = ''): Field<string> {
  return { initial, toWire: parseJson, fromWire: wholeNumberDigits }
}

/** Nanoseconds since the Unix epoch, as a string of digits. */
function timestamp(initial = ''): Field<string> {
  return asIs(initial, isTimestamp)
}

function isTimestamp(wire: unknown): wire is string {
  return isBaseUnits(wire) && BigInt(wire) < 2n ** 64n
}

/** A Decimal, in which `0.5` is a half. */
function decimal(initial = ''): Field<string> {
  return asIs(initial, (wire) => typeof wire === 'string' && /^\d+(\.\d{1,18})?$/.test(wire))
}

/** `{ time: seconds }` or `{ height: blocks }`. */
function duration(initial: DurationValue = { unit: 'time', count: '' }): Field<DurationValue> {
  return {
    initial,
    toWire: ({ unit, count }) => ({ [unit]: parseJson(count) }),
    fromWire(wire) {
      const [unit, value] = onlyEntry(wire)
      const count = wholeNumberDigits(value)
      return (unit === 'time' || unit === 'height') && count !== undefined ? { unit, count } : undefined
    },
  }
}

/** `{ never: {} }`, `{ at_time: nanoseconds }` or `{ at_height: block }`. */
function expiration(initial: ExpirationValue = { kind: 'never', at: '' }): Field<ExpirationValue> {
  return {
    initial,
    toWire: ({ kind, at }) => ({ [kind]: kind === 'never' ? {} : kind === 'at_time' ? at : parseJson(at) }),
    fromWire(wire) {
      const [kind, value] = onlyEntry(wire)
      if (kind === 'never' && sameJson(value, {})) return { kind, at: '' }
      if (kind === 'at_time' && isTimestamp(value)) return { kind, at: value }
      const at = wholeNumberDigits(value)
      return kind === 'at_height' && at !== undefined ? { kind, at } : undefined
    },
  }
}

/** The variant and content of a Rust enum. */
function onlyEntry(wire: Json | undefined): [string?, Json?] {
  const [first, second] = isJsonObject(wire) ? Object.entries(wire) : []
  return first && !second ? first : []
}

/** Any JSON. The data holds its text. */
function json(initial = '{}'): Field<string> {
  return {
    initial,
    toWire: parseJson,
    fromWire: (wire) => (wire === undefined ? undefined : stringifyJson(wire, 2)),
  }
}

/** Null in the data, and no key in the message, when it is not set. */
function optional<T>(field: Field<T>): Field<T | null> {
  return {
    initial: null,
    toWire: (value) => (value === null || value === undefined ? undefined : field.toWire(value)),
    fromWire: (wire) => (wire === null || wire === undefined ? null : field.fromWire(wire)),
  }
}

/** Several fields that make one value, for a part that messages or actions have in common. */
function group<F extends Fields>(fields: F, shape: (slots: Slots<F>) => Template): Field<DataOf<F>> {
  const template = shape(slotsOf(fields))
  return {
    initial: initialData(fields),
    toWire: (data) => writeTemplate(template, data),
    fromWire(wire) {
      const data = initialData(fields)
      return readTemplate(template, wire, data) ? data : undefined
    },
  }
}

/** A list of rows. Each is written as an object with the fields' names, unless `row` says otherwise. */
function list<F extends Fields>(
  fields: F,
  row: (slots: Slots<F>) => Template = (slots) => slots,
): Field<DataOf<F>[]> {
  const template = row(slotsOf(fields))
  return {
    initial: [],
    toWire: (rows) => rows.map((data) => writeTemplate(template, data) ?? null),
    fromWire(wire) {
      if (!Array.isArray(wire)) return undefined
      const rows = wire.map(() => initialData(fields))
      return rows.every((data, index) => readTemplate(template, wire[index], data)) ? rows : undefined
    },
  }
}

function coins(): Field<Coin[]> {
  return list({ denom: text(), amount: amount() })
}

/** A list of messages that another sender runs. `NestedActionsInput` edits and shows it. */
function messages(): Field<NestedActions> {
  return {
    initial: { msgs: [] },
    toWire({ msgs }) {
      if (!msgs) throw new Error('One of the nested actions is not complete')
      return msgs
    },
    fromWire: (wire) => (Array.isArray(wire) && wire.every(isJsonObject) ? { msgs: wire } : undefined),
  }
}

/** The kinds of field that `defineAction` takes. */
export const wire = {
  text,
  amount,
  flag,
  oneOf,
  named,
  fixed,
  integer,
  timestamp,
  decimal,
  duration,
  expiration,
  json,
  optional,
  group,
  list,
  coins,
  messages,
}
