import { useEffect, useRef } from 'react'
import { useLocation, useNavigationType } from 'react-router'

/** A list may take this long to load again. Until then its rows can still move. */
const SETTLING_MS = 10_000
const USER_EVENTS = ['wheel', 'touchmove', 'keydown', 'pointerdown']

/**
 * The link by which each page was last left: its `href`, its index among links to there, and
 * its place in the window.
 */
const exits = new Map<string, { href: string; index: number; top: number }>()

const linksTo = (href: string) =>
  [...document.querySelectorAll<HTMLAnchorElement>('main a')].filter((link) => link.href === href)

/**
 * A new page starts at its top, and Back returns to the link that was followed. The browser cannot do that by
 * itself, because it restores the scroll position before the list has loaded.
 */
export function useScrollOnNavigation(): void {
  const { pathname } = useLocation()
  const isBack = useRef(false)
  isBack.current = useNavigationType() === 'POP'

  useEffect(() => {
    function noteExit({ target }: MouseEvent) {
      const link = target instanceof Element && target.closest('a')
      if (!link) return
      const { href } = link
      exits.set(pathname, { href, index: linksTo(href).indexOf(link), top: link.getBoundingClientRect().top })
    }
    const leaving = new AbortController()
    addEventListener('click', noteExit, { capture: true, signal: leaving.signal })
    const exit = exits.get(pathname)
    if (!isBack.current) scrollTo(0, 0)
    else if (exit) {
      const observer = new ResizeObserver(() => {
        const link = linksTo(exit.href)[exit.index]
        link?.focus({ preventScroll: true })
        if (link) scrollBy(0, link.getBoundingClientRect().top - exit.top)
      })
      const stop = () => observer.disconnect()
      observer.observe(document.body)
      setTimeout(stop, SETTLING_MS)
      leaving.signal.addEventListener('abort', stop)
      for (const event of USER_EVENTS)
        addEventListener(event, stop, { passive: true, signal: leaving.signal })
    }
    return () => leaving.abort()
  }, [pathname])
}
