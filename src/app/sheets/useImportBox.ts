import { useCallback, useEffect, useState } from 'react'
import type { Editing } from '../compose/draftForm'
import { usePastedText } from './usePastedText'
import { forgetSaid } from './useSaid'

export type ImportBox = ReturnType<typeof useImportBox>

/** What waits in the import box of one list of actions. The editor is told, so that Preview does not pass it by. */
export function useImportBox({ desk, countUnadded }: Editing, option?: number) {
  const [text, setText] = usePastedText(desk.open, option)
  const [file, choose] = useState<File>()
  const [openedBy, setOpenedBy] = useState<'author' | 'reload' | undefined>(
    text === '' ? undefined : 'reload',
  )
  const isPending = file !== undefined || text.trim() !== ''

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
    [setText],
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
