import { type ReactNode, useEffect, useRef, useState } from 'react'
import { useTranslation } from 'react-i18next'

/** Keeps a stranger's text to a few lines until the reader asks for the rest. */
export function Folded({ children }: { children: ReactNode }) {
  const { t } = useTranslation()
  const content = useRef<HTMLDivElement>(null)
  const [isLong, setLong] = useState(false)
  const [isOpen, setOpen] = useState(false)

  useEffect(() => {
    const inner = content.current
    if (!inner || isOpen) return
    const observer = new ResizeObserver(() =>
      setLong(inner.offsetHeight > (inner.parentElement?.clientHeight ?? 0) + 1),
    )
    observer.observe(inner)
    return () => observer.disconnect()
  }, [isOpen])

  return (
    <>
      {/* Unfold on keyboard focus, so that it never lands on a link that is out of sight. */}
      <div
        className="folded"
        data-open={isOpen}
        data-long={isLong}
        onFocus={({ target }) => target.matches(':focus-visible') && setOpen(isLong)}
      >
        <div ref={content}>{children}</div>
      </div>
      {isLong && (
        <button
          type="button"
          className="link small unfold"
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          {t(isOpen ? 'controls.showLess' : 'controls.showAll')}
        </button>
      )}
    </>
  )
}
