import { useEffect, useRef } from 'react'
import type { CosmosMsg } from '../core/cosmos/cosmosMsg'
import { Skeleton } from '../ui/Skeleton'
import { useDecodedActions } from '../cards/useDecodedActions'
import type { DraftAction } from '../core/read/fieldValues'

type Props = { msgs: CosmosMsg[]; onImported(actions: DraftAction[]): void }

/** Turns messages into actions for editing, and hands them over once. */
export function ImportMessages({ msgs, onImported }: Props) {
  const { probes, entries } = useDecodedActions(msgs)
  const done = useRef(false)

  useEffect(() => {
    const decoded = entries.filter((entry) => entry.action !== undefined)
    if (done.current || decoded.length < entries.length) return
    done.current = true
    onImported(decoded.map(({ action, data, msgs: original }) => ({ key: action.key, data, original })))
  })

  return (
    <>
      {probes}
      <Skeleton />
    </>
  )
}
