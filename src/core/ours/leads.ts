import { listAt } from '../cosmos/json'
import { textAt } from '../cosmos/readJson'
import { callsIn, type ExecutedProposal } from './calls'
import type { Leads } from './Ours'

/**
 * The calls that make a DAO track tokens. A token that is added counts as dealt with, since
 * the DAO then calls it.
 */
const TRACKS = /^update_cw(20|721)_list$/
const REVOKES = /^(decrease_allowance|revoke|revoke_all)$/

/** What executed proposals called, paid or merely named. A proposal that did not run vouches for nothing. */
export function leadsOf(executed: ExecutedProposal[], prefix: string): Leads {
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
    // The addresses in these calls are left out, since the call may also untrack a token.
    named: distinct(calls.flatMap(({ method, named }) => (TRACKS.test(method) ? [] : named))),
    revokedIn: distinct(all.flatMap(({ method, target }) => (REVOKES.test(method) ? target : []))),
  }
}
