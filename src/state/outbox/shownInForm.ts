import { useEffect } from 'react'
import { createStore } from '../../core/createStore'
import { useStore } from '../useStore'

const shown = createStore<string[]>(() => [])

/** Says that a form is showing this transaction's progress, so that the page does not say it twice. */
export function useShowInForm(hash: string | undefined): void {
  useEffect(() => {
    if (!hash) return
    shown.set([...shown.get(), hash])
    return () => shown.set(shown.get().toSpliced(shown.get().indexOf(hash), 1))
  }, [hash])
}

export const useShownInForms = () => useStore(shown)
