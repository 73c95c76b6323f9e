import { useEffect, useLayoutEffect, useRef, useState, useSyncExternalStore } from 'react'
import type { OpenDraft } from '../drafts/OpenDraft'
import { keepTabText, readTabText } from '../../state/storage'

/** The text of an import box. It is not part of the draft yet, so the tab keeps it across a reload. */
export function usePastedText(open: OpenDraft, option?: number) {
  // The key changes when the draft goes on as a copy, or an earlier option is removed.
  const key = `pasted/${useSyncExternalStore(open.store.changes.subscribe, () => open.id)}/${option ?? ''}`
  const [text, setText] = useState(() => readTabText(key))
  const keptAt = useRef(key)

  // Every box leaves its old key before any takes a new one, which may have been its neighbour's.
  useLayoutEffect(() => {
    if (keptAt.current !== key) keepTabText(keptAt.current, '')
    keptAt.current = key
  }, [key])
  useEffect(() => keepTabText(key, text), [key, text])

  return [text, setText] as const
}
