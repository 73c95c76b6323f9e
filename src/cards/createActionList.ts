import type { ActionKeyAndData } from '../actions/types'

/**
 * Gives a function that turns the latest entries into `allActionsWithData`. Each card gets that list and few look at
 * it, so until one has, the same array is refilled, and a thousand cards are not drawn again for its sake.
 */
export function createActionList(): (entries: ActionKeyAndData[]) => ActionKeyAndData[] {
  const items: ActionKeyAndData[] = []
  let wasRead = false
  const watched = new Proxy(items, {
    get(target, key) {
      wasRead = true
      return Reflect.get(target, key) as unknown
    },
  })
  return (entries) => {
    items.length = 0
    for (const entry of entries) items.push(entry)
    return wasRead ? entries : watched
  }
}
