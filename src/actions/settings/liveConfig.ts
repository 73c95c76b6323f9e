import type { DataOf, Field, Fields } from '../../core/read/Field'
import { initialData } from '../../core/read/Field'
import { type JsonObject, stringifyJson } from '../../core/cosmos/json'
import { inWriteShape } from '../../core/daos/configShape'

/**
 * A setting that only some modules have. It is null, and so not on the card, unless the
 * message or config has it.
 */
export function ifPresent<T>(field: Field<T>): Field<T | null> {
  return {
    initial: null,
    toWire: (value) => (value === null ? undefined : field.toWire(value)),
    fromWire: field.fromWire,
  }
}

/**
 * A live config as form data. Fields are named by their keys, and keys without a field go to `others`. An
 * update replaces the whole config, so a value that cannot be read is an error and never a default.
 */
export function fromLiveConfig<F extends Fields>(fields: F, config: JsonObject): DataOf<F> {
  const data: Record<string, unknown> = initialData(fields)
  const others: JsonObject = {}
  for (const [key, value] of Object.entries(inWriteShape(config))) {
    if (!Object.hasOwn(fields, key)) others[key] = value
    else data[key] = fields[key]?.fromWire(value)
    if (key in data && data[key] === undefined)
      throw new Error(`Docket cannot read the module's "${key}": ${stringifyJson(value)}`)
  }
  return { ...data, others: stringifyJson(others, 2) } as DataOf<F>
}
