/** Words that the manual uses for two parts of a plugin, and the keys that are really meant. */
const SYNONYMS = new Map([
  ['checks', 'warnings'],
  ['panels', 'slots'],
])

/**
 * The known name that `name` is probably a slip for: a synonym, or one that differs in case
 * or by a letter or two.
 */
export function meantName(name: string, known: readonly string[]): string | undefined {
  const most = name.length > 5 ? 2 : 1
  const isNear = (edits: number) => (other: string) =>
    isWithin(edits, name.toLowerCase(), other.toLowerCase())
  return (
    known.find((other) => other === SYNONYMS.get(name)) ?? known.find(isNear(1)) ?? known.find(isNear(most))
  )
}

function isWithin(edits: number, a: string, b: string): boolean {
  if (a === b) return true
  if (a[0] === b[0]) return isWithin(edits, a.slice(1), b.slice(1))
  const rests = [
    [a.slice(1), b],
    [a, b.slice(1)],
    [a.slice(1), b.slice(1)],
  ] as const
  return edits > 0 && rests.some(([restOfA, restOfB]) => isWithin(edits - 1, restOfA, restOfB))
}

/** Empty where `name` is like none of the known ones. */
export function suggestion(name: string, known: readonly string[]): string {
  const meant = meantName(name, known)
  return meant ? `Did you mean "${meant}"?` : ''
}

/** Such as `"action" is not a part of a plugin. Did you mean "actions"?` */
export function unknownName(name: string, what: string, known: readonly string[]): string {
  return `"${name}" is not ${what}. ${suggestion(name, known) || `There are: ${known.join(', ')}.`}`
}
