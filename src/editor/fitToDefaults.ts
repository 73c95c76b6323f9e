import { isJsonObject, type JsonObject } from '../core/cosmos/json'

/**
 * Lays saved form state over an action's defaults. The state may come from an older release or from a
 * stranger's link, so a field that is missing, or of another kind than its default, gets the default.
 */
export function fitToDefaults(saved: JsonObject, defaults: unknown): unknown {
  if (!isJsonObject(defaults)) return defaults
  const fitted = Object.entries(saved).map(([key, value]) => [key, fitField(value, defaults[key])])
  return { ...defaults, ...Object.fromEntries(fitted) }
}

function fitField(value: unknown, initial: unknown): unknown {
  if (value === null || initial === null || initial === undefined) return value
  // As text, "false" would be true to every check that reads it.
  if (typeof initial === 'boolean' && (value === 'true' || value === 'false')) return value === 'true'
  return kindOf(value) === kindOf(initial) ? value : initial
}

/** Text and numbers are one kind, since a number's box holds text while it is being typed. */
function kindOf(value: unknown): string {
  if (Array.isArray(value)) return 'list'
  if (isJsonObject(value)) return 'object'
  return typeof value === 'boolean' ? 'flag' : 'text'
}
