import { useEffect, useState } from 'react'
import { useLocation, useNavigate } from 'react-router'
import { jsonAt } from '../../core/cosmos/json'

/**
 * A preview that is a step in the browser's history, so that Back returns to the form. Undefined closes it.
 */
export function usePreview<T>(): [T | undefined, (content: T | undefined) => void] {
  const navigate = useNavigate()
  const { pathname, state } = useLocation() as { pathname: string; state: unknown }
  const [last, setLast] = useState<{ content: T; step: number }>()
  const step = jsonAt(state, 'preview')
  // Forget a closed preview, so that Forward does not show content that has been edited since.
  useEffect(() => {
    if (step === undefined) setLast(undefined)
  }, [step])
  const shown = last && last.step === step ? last.content : undefined

  function show(content: T | undefined) {
    if (content === undefined) {
      setLast(undefined)
      if (shown !== undefined) void navigate(-1)
      return
    }
    const next = { content, step: Date.now() }
    setLast(next)
    void navigate(pathname, { state: { preview: next.step }, replace: step !== undefined })
  }
  return [shown, show]
}
