import { useMemo, useState } from 'react'
import {
  type Draft,
  type DraftContent,
  type DraftHome,
  isBlankDraft,
  makeDraft,
  type Origin,
} from '../../core/formats/drafts/draft'
import { DraftStore } from './DraftStore'
import { OpenDraft } from './OpenDraft'

/**
 * What to tell the author: a draft from outside that waits to be accepted, why one was refused, or that the
 * draft was split.
 */
type Arrival = { draft: Draft; origin: Origin; isForeign: boolean } | { error: unknown } | { parts: number }

export type DraftSession = ReturnType<typeof useDraftSession>

/** The open draft of one DAO, and the ways in which another takes its place. None of them overwrites it. */
export function useDraftSession(home: DraftHome) {
  const [open, setOpen] = useState(() => OpenDraft.resume(new DraftStore(home)))
  const [arrival, setArrival] = useState<Arrival>()

  return useMemo(() => {
    const { store } = open

    function show(next: () => OpenDraft) {
      open.save()
      setOpen(next())
      setArrival(undefined)
    }

    function accept(draft: Draft, origin: Origin) {
      show(() => OpenDraft.create(store, { ...draft, ...store.home }, origin))
    }

    function receive(draft: Draft, origin: Origin) {
      const isForeign = draft.chainId !== store.home.chainId || draft.dao !== store.home.dao
      // Ask before a link replaces work in progress. A file or a copy was requested on this page, but a link
      // can arrive at any time.
      const interrupts = origin === 'link' && !isBlankDraft(open.save())
      if (isForeign || interrupts) setArrival({ draft, origin, isForeign })
      else accept(draft, origin)
    }

    /** Drops the open draft for a blank one, so that the page never edits a draft that is no longer saved. */
    function discard() {
      open.discard()
      show(() => OpenDraft.create(store))
    }

    /** Replaces the open draft with `parts`, and opens the first. */
    function split(parts: DraftContent[]) {
      const opened = [...parts]
        .reverse()
        .map((part) => OpenDraft.create(store, makeDraft(store.home, part), open.origin))
      open.discard()
      setOpen(opened.at(-1) ?? OpenDraft.create(store))
      setArrival({ parts: parts.length })
    }

    const refuse = (error: unknown) => setArrival({ error })
    return {
      open,
      arrival,
      show,
      accept,
      receive,
      discard,
      split,
      refuse,
      dismiss: () => setArrival(undefined),
    }
  }, [open, arrival])
}
