import { Redo2, Undo2 } from 'lucide-react'
import { useEffect, useReducer, useRef, useState } from 'react'
import { useFormContext } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { isRebasing } from '../live/useFollower'
import { UndoHistory } from './UndoHistory'

/** Keystrokes in one box that follow each other sooner than this are one step. */
const BURST_MS = 1000
const ICONS = { undo: Undo2, redo: Redo2 }

/**
 * Undo and redo for the surrounding form, also by Ctrl+Z outside its text boxes, which keep
 * the browser's own.
 */
export function UndoButtons() {
  const { t } = useTranslation()
  const { getValues, reset, watch } = useFormContext()
  const [, rerender] = useReducer((count: number) => count + 1, 0)
  const [history] = useState(
    () => new UndoHistory({ read: () => getValues(), write: (values) => reset(values) }, rerender),
  )
  const bar = useRef<HTMLDivElement>(null)

  useEffect(() => {
    const form = bar.current?.closest('form')
    const listening = new AbortController()
    const options = { capture: true, signal: listening.signal }
    let typed: { box: unknown; at: number } | undefined

    function mark({ type, target, timeStamp }: Event) {
      if (!(target instanceof Node) || !form?.contains(target)) return
      const goesOn = type === 'input' && typed?.box === target && timeStamp - typed.at < BURST_MS
      typed = type === 'input' ? { box: target, at: timeStamp } : undefined
      if (!goesOn) history.mark()
    }
    function onKey(event: KeyboardEvent) {
      const key = event.key?.toLowerCase()
      if (key === 'enter') mark(event)
      const isInBox = event.target instanceof Element && event.target.matches('input, textarea')
      if (!(event.ctrlKey || event.metaKey) || isInBox || !form?.offsetParent || (key !== 'z' && key !== 'y'))
        return
      event.preventDefault()
      history.go(key === 'y' || event.shiftKey ? 'redo' : 'undo')
    }
    // Listen on the window, so that these run before React's own handlers change anything.
    for (const type of ['click', 'input']) addEventListener(type, mark, options)
    addEventListener('keydown', onKey, options)
    const subscription = watch(() => isRebasing() || history.notice())
    return () => {
      listening.abort()
      subscription.unsubscribe()
    }
  }, [history, watch])

  return (
    <div ref={bar} className="card-controls">
      {(['undo', 'redo'] as const).map((direction) => {
        const Icon = ICONS[direction]
        const label = t(`editor.${direction}`)
        return (
          <button
            key={direction}
            type="button"
            className="quiet icon"
            aria-label={label}
            title={label}
            aria-disabled={!history.can(direction)}
            onClick={() => history.go(direction)}
          >
            <Icon />
          </button>
        )
      })}
    </div>
  )
}
