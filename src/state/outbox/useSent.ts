import { useEffect, useRef } from 'react'
import type { Tx } from '../../core/chain/transactions'
import { useChain } from '../connection'
import type { OutboxEntry, SourceForm } from './OutboxEntry'
import { findSent } from './holds'
import { useOutbox } from './outbox'

/**
 * For a form that outlives a reload: the transaction that was made from its present content, in any tab. `onSuccess`
 * is called once that has run, so that the form can make way.
 */
export function useSent(source: SourceForm, onSuccess?: (tx: Tx, entry: OutboxEntry) => void): OutboxEntry | undefined {
  const entry = findSent(useOutbox(), useChain().chainId, source)
  const handled = useRef<string>()
  useEffect(() => {
    if (entry?.outcome?.state !== 'succeeded' || handled.current === entry.hash) return
    handled.current = entry.hash
    onSuccess?.(entry.outcome.tx, entry)
  })
  return entry
}
