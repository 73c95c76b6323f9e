import { useEffect, useRef } from 'react'
import { readerOf } from '../actionBase/readerOf'
import type { AnyAction } from '../actionBase/types'
import { useActions } from '../actionBase/useActions'
import { useCards } from '../cards/useCards'
import { type CosmosMsg, sameMsgs } from '../core/cosmos/cosmosMsg'
import { stringifyJson } from '../core/cosmos/json'
import type { Base } from '../core/formats/drafts/draft'
import type { DraftAction } from '../core/read/fieldValues'
import { Skeleton } from '../ui/Skeleton'

type Props = { msgs: CosmosMsg[]; bases?: Base[]; onImported(actions: DraftAction[]): void }

/**
 * Turns messages into actions for editing, each with the base that was kept for it. `toActions` is there once
 * all are read, for which the caller must render `probes`.
 */
export function useImportedActions(msgs: CosmosMsg[], bases: Base[] = []) {
  const actions = useActions()
  const { probes, cards, list } = useCards(msgs)
  const toActions = (): DraftAction[] =>
    cards
      .flatMap((card) => card.decoded ?? [])
      .map(({ position, action, reading, msgs: original }) => {
        const kept = bases.find(({ at }) => at === position)
        const { values, ...base } = kept?.data ?? {}
        // Prefer the action that the draft was written with. A config with an unknown field reads as a plain
        // call, which cannot follow the live settings.
        const written = actions.find(({ key }) => key === kept?.key && key !== action.key)
        const [key, data] =
          written && encodesTo(written, values, original) ? [written.key, values] : [action.key, reading.data]
        return { key, data, original, originalData: stringifyJson(data), ...(key === kept?.key && { base }) }
      })
  return { probes, toActions: list.complete ? toActions : undefined }
}

/** Hands over the actions of a list of messages, once. */
export function ImportMessages({ msgs, bases, onImported }: Props) {
  const { probes, toActions } = useImportedActions(msgs, bases)
  const done = useRef(false)
  useEffect(() => {
    if (done.current || !toActions) return
    done.current = true
    onImported(toActions())
  })

  return (
    <>
      {probes}
      <Skeleton />
    </>
  )
}

function encodesTo(action: AnyAction, values: unknown, msgs: CosmosMsg[]): boolean {
  try {
    return sameMsgs(readerOf(action)?.encode(values as never) ?? [], msgs)
  } catch {
    return false
  }
}
