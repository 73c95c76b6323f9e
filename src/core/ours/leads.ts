import { listAt } from '../cosmos/json'
import { textAt } from '../cosmos/readJson'
import { callsIn, type Executed } from './calls'
import type { Leads } from './Ours'

/** A DAO calls each token that a vote has it track. */
const TRACKS = /^update_cw(20|721)_list$/
const REVOKES = /^(decrease_allowance|revoke|revoke_all)$/

/** What executed proposals called, paid or merely named. A proposal that did not run vouches for nothing. */
export function leadsOf(executed: Executed[], prefix: string): Leads {
  const all = executed.flatMap(({ msgs }) => callsIn(msgs, prefix))
  const calls = all.filter(({ method }) => !REVOKES.test(method))
  const distinct = (addresses: (string | undefined)[]) =>
    [...new Set(addresses)].filter((one) => one !== undefined)
  return {
    called: distinct(calls.map(({ target }) => target)),
    dealtWith: distinct(
      calls.flatMap(({ payee, method, args }) => [
        payee,
        ...(TRACKS.test(method) ? listAt(args, 'to_add').map((one) => textAt(one)) : []),
      ]),
    ),
    // To untrack a token says no good of it either.
    named: distinct(calls.flatMap(({ method, named }) => (TRACKS.test(method) ? [] : named))),
    revokedIn: distinct(all.flatMap(({ method, target }) => (REVOKES.test(method) ? target : []))),
  }
}
