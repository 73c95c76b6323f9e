/** Copies a form's plain objects and lists. Anything else, such as an exact number, is never changed in place. */
export function copyValues<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copyValues) as T
  if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value) !== Object.prototype)
    return value
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, copyValues(field)])) as T
}
