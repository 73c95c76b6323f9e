import { useEffect, useSyncExternalStore } from 'react'

const listeners = new Set<() => void>()
let shown: string[] = []

function change(next: string[]) {
  shown = next
  for (const listener of [...listeners]) listener()
}

function subscribe(listener: () => void) {
  listeners.add(listener)
  return () => void listeners.delete(listener)
}

/** Says that a form is showing this transaction's progress, so that the page does not say it twice. */
export function useShowInForm(hash: string | undefined): void {
  useEffect(() => {
    if (!hash) return
    change([...shown, hash])
    return () => change(shown.toSpliced(shown.indexOf(hash), 1))
  }, [hash])
}

export function useShownInForms(): string[] {
  return useSyncExternalStore(subscribe, () => shown)
}
