import { useEffect, useRef } from 'react'
import type { Tx } from '../../core/chain/transactions'
import { useChain } from '../connection'
import type { OutboxEntry, SourceForm } from './OutboxEntry'
import { findSent } from './holds'
import { useOutbox } from './outbox'

/**
 * The transaction that was sent from a form's present content, in any tab, for a form that survives a reload.
 * `onSuccess` is called once it has succeeded, so that the form can close.
 */
export function useSent(
  source: SourceForm,
  onSuccess?: (tx: Tx, entry: OutboxEntry) => void,
): OutboxEntry | undefined {
  const entry = findSent(useOutbox(), useChain().chainId, source)
  const handled = useRef<string>()
  useEffect(() => {
    if (entry?.outcome?.state !== 'succeeded' || handled.current === entry.hash) return
    handled.current = entry.hash
    onSuccess?.(entry.outcome.tx, entry)
  })
  return entry
}
