import { jsonAt } from '../../core/cosmos/json'

/**
 * What one part of a draft takes from elsewhere: from the chain, from an earlier action or
 * from the actions inside it. `changes` is pure, and gives new values by their paths. Given
 * its own result, it must change nothing.
 */
export type Follower = {
  name: string
  /** Followers with the same subject build on each other: `earlier` is the value of the previous one. */
  subject?: string
  changes(valueAt: (path: string) => unknown, earlier?: unknown): Record<string, unknown>
}

/** Brings a whole draft up to date. Parts go in the order of the page, and each after those inside it. */
export function rebaseDraft<Draft>(draft: Draft, followers: Iterable<Follower>): Draft {
  const place = ({ name }: Follower) => `${name.replace(/\d+/g, (digits) => digits.padStart(6, '0'))}~`
  const latest = new Map<string | undefined, unknown>()
  let next: unknown = draft
  const valueAt = (path: string) => jsonAt(next, ...path.split('.'))
  for (const { name, subject, changes } of [...followers].sort((a, b) => (place(a) < place(b) ? -1 : 1))) {
    for (const [path, value] of Object.entries(changes(valueAt, latest.get(subject))))
      next = withValue(next, path.split('.'), value)
    if (subject) latest.set(subject, valueAt(name))
  }
  return next as Draft
}

function withValue(root: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value
  const copy = Array.isArray(root) ? [...(root as unknown[])] : { ...(root as object) }
  return Object.assign(copy, { [key]: withValue(jsonAt(root, key), rest, value) })
}
