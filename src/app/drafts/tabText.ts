import { attempt } from '../../state/shelves'

const PREFIX = 'docket/v1/'

/** What this tab keeps under `name` across a reload. Empty if nothing. */
export function readTabText(name: string): string {
  return attempt(() => sessionStorage.getItem(PREFIX + name)) ?? ''
}

export function keepTabText(name: string, text: string): void {
  // Removed first, so that a text too large to keep does not leave an older one in its place.
  attempt(() => sessionStorage.removeItem(PREFIX + name))
  if (text !== '') attempt(() => sessionStorage.setItem(PREFIX + name, text))
}
