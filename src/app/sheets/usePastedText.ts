import { useState } from 'react'
import { keepTabText, readTabText } from '../drafts/tabText'

/** The text of an import box. It is not part of the draft yet, so the tab keeps it across a reload. */
export function usePastedText(name: string) {
  // Fixed at first, so that the text is cleared from where it was kept even if its option has moved.
  const [key] = useState(`pasted/${name}`)
  const [text, setText] = useState(() => readTabText(key))

  function keep(next: string) {
    setText(next)
    keepTabText(key, next)
  }

  return [text, keep] as const
}
