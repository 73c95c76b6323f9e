import { useEffect, useState } from 'react'
import { useFormContext } from 'react-hook-form'
import type { DraftEncoder } from '../../actions/editor/DraftEncoder'
import type { ProposalContent } from '../../adapters/proposal'
import type { DraftForm } from './draftForm'

const PAUSE_MS = 300

/** The draft as of the last pause in typing, less the actions that do not encode yet. */
export function useSettledDraft(encoder: DraftEncoder): ProposalContent {
  const { watch, getValues } = useFormContext<DraftForm>()
  const [content, setContent] = useState<ProposalContent>({ title: '', description: '', msgs: [] })

  useEffect(() => {
    function read() {
      const { title, description, actions } = getValues()
      const msgs = actions
        .map((action) => encoder.encode(action))
        .flatMap((one) => ('msgs' in one ? one.msgs : []))
      setContent({ title, description, msgs })
    }
    let timer = setTimeout(read, PAUSE_MS)
    const subscription = watch(() => {
      clearTimeout(timer)
      timer = setTimeout(read, PAUSE_MS)
    })
    return () => {
      clearTimeout(timer)
      subscription.unsubscribe()
    }
  }, [watch, getValues, encoder])

  return content
}
