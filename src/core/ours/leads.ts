import { callsIn, type Executed } from './calls'
import type { Leads } from './Ours'

/** What executed proposals called, paid or merely named. A proposal that did not run vouches for nothing. */
export function leadsOf(executed: Executed[], prefix: string): Leads {
  const calls = executed.flatMap(({ msgs }) => callsIn(msgs, prefix))
  const distinct = (addresses: (string | undefined)[]) =>
    [...new Set(addresses)].filter((one) => one !== undefined)
  return {
    called: distinct(calls.map(({ target }) => target)),
    dealtWith: distinct(calls.map(({ payee }) => payee)),
    named: distinct(calls.flatMap(({ named }) => named)),
  }
}
