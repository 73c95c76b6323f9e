import { useEffect, useLayoutEffect } from 'react'
import { useFormContext } from 'react-hook-form'
import type { DraftEncoder } from '../../editor/DraftEncoder'
import type { DraftForm } from '../compose/draftForm'
import { encodeForm } from '../compose/encodeForm'
import { useSettledDraft } from '../compose/SettledDraft'
import { formToDraft } from './formToDraft'
import type { OpenDraft } from './OpenDraft'

const LEAVING = ['beforeunload', 'pagehide', 'visibilitychange']

/** Saves at each pause in typing, and at once when the editor, the page or the tab goes away. */
export function Autosave({ open, encoder }: { open: OpenDraft; encoder: DraftEncoder }) {
  const { control, getValues, setValue } = useFormContext<DraftForm>()
  const settled = useSettledDraft()

  useEffect(() => {
    if (settled) open.save(formToDraft(settled))
  }, [open, settled])

  // A layout effect, since its cleanup runs while the inputs are still mounted and can say
  // which actions are complete.
  useLayoutEffect(() => {
    const save = () => void open.save()
    open.readEditor = () => formToDraft(encodeForm({ control, getValues, setValue }, encoder))
    for (const type of LEAVING) addEventListener(type, save, { capture: true })
    return () => {
      for (const type of LEAVING) removeEventListener(type, save, { capture: true })
      save()
      open.readEditor = undefined
    }
  }, [open, control, getValues, setValue, encoder])

  return null
}
