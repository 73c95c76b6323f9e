import { listAt } from '../cosmos/json'
import { textAt } from '../cosmos/readJson'
import { callsIn, type Executed } from './calls'
import type { Leads } from './Ours'

/** A DAO calls each token that a vote has it track. */
const TRACKS = /^update_cw(20|721)_list$/

/** What executed proposals called, paid or merely named. A proposal that did not run vouches for nothing. */
export function leadsOf(executed: Executed[], prefix: string): Leads {
  const calls = executed.flatMap(({ msgs }) => callsIn(msgs, prefix))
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
    named: distinct(calls.flatMap(({ named }) => named)),
  }
}
