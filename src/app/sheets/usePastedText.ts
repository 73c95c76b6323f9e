import { useState } from 'react'
import { attempt } from '../drafts/shelves'

/** The text of an import box. It is not part of the draft yet, so the tab keeps it across a reload. */
export function usePastedText(name: string) {
  // Fixed at first, so that the text is cleared from where it was kept even if its option has moved.
  const [key] = useState(`docket/v1/pasted/${name}`)
  const [text, setText] = useState(() => attempt(() => sessionStorage.getItem(key)) ?? '')

  function keep(next: string) {
    setText(next)
    // Removed first, so that a text too large to keep does not leave an older one in its place.
    attempt(() => sessionStorage.removeItem(key))
    if (next !== '') attempt(() => sessionStorage.setItem(key, next))
  }

  return [text, keep] as const
}
