import { jsonAt } from '../../core/cosmos/json'

/**
 * What one part of a draft takes from elsewhere: from the chain, from an earlier action or from the actions inside it.
 * `changes` is pure, and gives new values by their paths. Given its own result, it must change nothing.
 */
export type Follower = { name: string; changes(valueAt: (path: string) => unknown): Record<string, unknown> }

/** Brings a whole draft up to date. Parts go in the order of the page, and each after those inside it. */
export function rebaseDraft<Draft>(draft: Draft, followers: Iterable<Follower>): Draft {
  const place = ({ name }: Follower) => `${name.replace(/\d+/g, (digits) => digits.padStart(6, '0'))}~`
  let next: unknown = draft
  for (const { changes } of [...followers].sort((a, b) => (place(a) < place(b) ? -1 : 1))) {
    for (const [path, value] of Object.entries(changes((path) => jsonAt(next, ...path.split('.')))))
      next = withValue(next, path.split('.'), value)
  }
  return next as Draft
}

function withValue(root: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value
  const copy = Array.isArray(root) ? [...(root as unknown[])] : { ...(root as object) }
  return Object.assign(copy, { [key]: withValue(jsonAt(root, key), rest, value) })
}
