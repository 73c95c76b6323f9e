import { type ReactNode, Suspense, useCallback, useEffect, useState } from 'react'
import { ErrorBoundary } from '../ui/ErrorBoundary'
import type { AnyAction } from '../actionBase/types'

/** The actions that can be picked right now. `useOffered` is a hook, so the caller must render `probes`. */
export function useOfferedActions(actions: AnyAction[]): { offered: AnyAction[]; probes: ReactNode } {
  const [answers, setAnswers] = useState<Record<string, boolean>>({})
  const onAnswer = useCallback(
    (key: string, isOffered: boolean) =>
      setAnswers((known) => (known[key] === isOffered ? known : { ...known, [key]: isOffered })),
    [],
  )
  const visible = actions.filter((action) => !action.hidden)
  return {
    offered: visible.filter(({ key, useOffered }) => !useOffered || answers[key] === true),
    probes: visible.map(
      ({ key, useOffered }) =>
        useOffered && (
          <ErrorBoundary key={key} fallback={() => null}>
            <Suspense fallback={null}>
              <Probe actionKey={key} useOffered={useOffered} onAnswer={onAnswer} />
            </Suspense>
          </ErrorBoundary>
        ),
    ),
  }
}

type Props = { actionKey: string; useOffered: () => boolean; onAnswer(key: string, isOffered: boolean): void }

function Probe({ actionKey, useOffered, onAnswer }: Props) {
  const isOffered = useOffered()
  useEffect(() => onAnswer(actionKey, isOffered), [onAnswer, actionKey, isOffered])
  return null
}
