import { isJsonObject } from '../../core/cosmos/json'

type Structure = { [key: string]: Structure }

/**
 * Whether `value` has every key of `structure`, at every depth. `{}` stands for any value. It never throws.
 */
export function objectMatchesStructure(value: unknown, structure: Structure): boolean {
  return Object.entries(structure).every(
    ([key, inner]) =>
      isJsonObject(value) && Object.hasOwn(value, key) && objectMatchesStructure(value[key], inner),
  )
}
