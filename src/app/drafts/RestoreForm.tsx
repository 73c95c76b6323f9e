import { type ReactNode, useState } from 'react'
import { ImportMessages } from '../../editor/ImportMessages'
import { Skeleton } from '../../ui/Skeleton'
import { type DraftForm, emptyPart, type FormPart } from '../compose/draftForm'
import { type DraftPart, MIN_OPTIONS } from '../../core/formats/drafts/draft'
import type { OpenDraft } from './OpenDraft'
import type { DraftAction } from '../../core/read/fieldValues'

type Props = { open: OpenDraft; children(form: DraftForm): ReactNode }

/** Decodes the open draft's messages into actions, and then shows its children. */
export function RestoreForm({ open, children }: Props) {
  const [draft] = useState(() => open.draft)
  const [decoded, setDecoded] = useState<Record<number, DraftAction[]>>({})
  const options = draft.options ?? []
  const waiting = [...[draft, ...options].entries()].filter(
    ([index, { msgs }]) => msgs.length > 0 && !decoded[index],
  )

  if (waiting.length === 0) {
    return children({
      ...toFormPart(draft, decoded[0]),
      module: draft.module,
      options: Array.from({ length: Math.max(options.length, MIN_OPTIONS) }, (_, index) =>
        options[index] ? toFormPart(options[index], decoded[index + 1]) : emptyPart(),
      ),
    })
  }
  return (
    <>
      <Skeleton lines={6} />
      <div hidden>
        {waiting.map(([index, { msgs, bases }]) => (
          <ImportMessages
            key={index}
            msgs={msgs}
            bases={bases}
            onImported={(actions) => setDecoded((known) => ({ ...known, [index]: actions }))}
          />
        ))}
      </div>
    </>
  )
}

function toFormPart(
  { title, description, unfinished = [] }: DraftPart,
  decoded: DraftAction[] = [],
): FormPart {
  const placed: { at: number; action: DraftAction }[] = unfinished.map(({ at, key, data = {}, base }) => ({
    at,
    action: { key, restored: data, base },
  }))
  let at = 0
  for (const action of decoded) {
    placed.push({ at, action })
    at += action.original?.length ?? 1
  }
  // The sort is stable, so an unfinished action stays before the message that followed it.
  return { title, description, actions: placed.sort((a, b) => a.at - b.at).map(({ action }) => action) }
}
