import { createContext, type ReactNode, useContext, useEffect, useMemo, useState } from 'react'
import { useFormContext } from 'react-hook-form'
import type { DraftEncoder } from '../../editor/DraftEncoder'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { stringifyJson } from '../../core/cosmos/json'
import type { DraftForm } from './draftForm'
import { type EncodedForm, encodeForm } from './encodeForm'

const PAUSE_MS = 400

const SettledContext = createContext<EncodedForm | undefined>(undefined)

/** The draft as of the last pause in typing. Undefined before the first. */
export function useSettledDraft(): EncodedForm | undefined {
  return useContext(SettledContext)
}

/**
 * The messages of each action of the proposal, or of one option. Undefined for an action that
 * is not complete.
 */
export function useSettledActions(option?: number): (CosmosMsg[] | undefined)[] {
  const settled = useSettledDraft()
  const part = option === undefined ? settled : settled?.options[option]
  const latest = useMemo(() => part?.actions.map(({ msgs }) => msgs) ?? [], [part])
  const text = useMemo(() => stringifyJson(latest), [latest])
  // Keyed by content, so that an edit to the description does not ask the chain again.
  // eslint-disable-next-line react-hooks/exhaustive-deps
  return useMemo(() => latest, [text])
}

/** Encodes the form at pauses in typing. That re-renders the callers of `useSettledDraft`, and no card. */
export function SettledDraft({ encoder, children }: { encoder: DraftEncoder; children: ReactNode }) {
  const { watch, control, getValues, setValue } = useFormContext<DraftForm>()
  const [settled, setSettled] = useState<EncodedForm>()

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>
    function postpone() {
      clearTimeout(timer)
      timer = setTimeout(() => setSettled(encodeForm({ control, getValues, setValue }, encoder)), PAUSE_MS)
    }
    postpone()
    const subscription = watch(postpone)
    return () => {
      clearTimeout(timer)
      subscription.unsubscribe()
    }
  }, [watch, control, getValues, setValue, encoder])

  return <SettledContext.Provider value={settled}>{children}</SettledContext.Provider>
}
