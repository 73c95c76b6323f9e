import { useEffect, useMemo, useState } from 'react'
import { useActionOptions } from '../../actionBase/useActions'
import type { InputScope } from '../../core/formats/Input'
import { chainReading, useReading } from '../../state/chainReading'

/** Long enough for a reading that asks no node, so that the page does not blink at each keystroke. */
const GRACE_MS = 200

let readings = 0

/**
 * Makes a hook that reads pasted text or a chosen file, using the chain's tokens. `isStale` marks the
 * previous source's result, which is shown until the new one is ready.
 */
export function defineImportReading<Source, T>(
  name: string,
  read: (scope: InputScope, source: Source) => Promise<T>,
) {
  const reading = chainReading<T, { sender: string; source: Source }>(
    name,
    ({ chain, rpc }, { sender, source }) => read({ chain, rpc, sender }, source),
    // Each reading gets a new key, since a file or a table has none of its own and is never shared.
    { keyOf: () => String(++readings), isFinal: () => true, isForgotten: true },
  )

  return function useImportReading(source: Source): { value?: T; error?: unknown; isStale: boolean } {
    const sender = useActionOptions().address
    const current = useReading(useMemo(() => reading({ sender, source }), [sender, source]))
    const isStale = current.value === undefined && !current.failure
    const [last, setLast] = useState<typeof current>()
    useEffect(() => {
      if (!isStale) return setLast(current)
      const timer = setTimeout(() => setLast(undefined), GRACE_MS)
      return () => clearTimeout(timer)
    }, [current, isStale])
    const shown = isStale ? last : current
    return { value: shown?.value, error: shown?.failure?.error, isStale }
  }
}
