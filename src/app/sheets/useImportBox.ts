import { useCallback, useEffect, useState, useSyncExternalStore } from 'react'
import type { Editing } from '../compose/draftForm'
import { useTabFile, useTabText } from '../drafts/useTabText'
import { forgetSaid } from './useTableAnswers'

export type ImportBox = ReturnType<typeof useImportBox>

/**
 * The contents of the import box of one list of actions. The editor is told of them, so that
 * Preview does not ignore them.
 */
export function useImportBox({ session, countUnadded }: Editing, option?: number) {
  // The key changes when the draft goes on as a copy, or an earlier option is removed.
  const key = `pasted/${useSyncExternalStore(session.open.store.changes.subscribe, () => session.open.id)}/${option ?? ''}`
  const [text, setText] = useTabText(key)
  const { file, lost, choose } = useTabFile(key)
  const isPending = file !== undefined || lost !== '' || text.trim() !== ''
  const [openedBy, setOpenedBy] = useState<'author' | 'reload' | undefined>(isPending ? 'reload' : undefined)

  useEffect(() => {
    if (!isPending) return
    countUnadded(1)
    return () => countUnadded(-1)
  }, [countUnadded, isPending])

  function paste(pasted: string) {
    choose(undefined)
    setText(pasted)
  }

  /** Rows from elsewhere on the page go below any that wait here already. */
  const pasteMore = useCallback(
    (rows: string) => {
      choose(undefined)
      setText((waiting) => (waiting.trim() === '' ? rows : `${waiting.trimEnd()}\n${rows}`))
      setOpenedBy((by) => by ?? 'author')
    },
    [choose, setText],
  )

  function clear() {
    paste('')
    setOpenedBy(undefined)
    forgetSaid()
  }

  const isOpen = openedBy !== undefined
  const toggle = () => setOpenedBy(isOpen ? undefined : 'author')
  return {
    text,
    file,
    lost,
    isPending,
    isOpen,
    wantsFocus: openedBy === 'author',
    paste,
    pasteMore,
    choose,
    clear,
    toggle,
  }
}
