import * as z from 'zod/mini'
import { storedList } from '../storage'

const stored = storedList(
  'seenProposals',
  z.object({ chainId: z.string(), module: z.string(), id: z.number() }),
)

/** The number of the newest proposal that the reader has been shown, by the address of its module. */
export function readSeen(chainId: string): Record<string, number> {
  return Object.fromEntries(
    stored.read().flatMap((one) => (one.chainId === chainId ? [[one.module, one.id]] : [])),
  )
}

export function markSeen(chainId: string, newest: Record<string, number>): void {
  const others = stored.read().filter((one) => one.chainId !== chainId || !(one.module in newest))
  stored.write([...others, ...Object.entries(newest).map(([module, id]) => ({ chainId, module, id }))])
}
