import { queryCodeHistory } from '../chain/codeHistory'
import { nullWhen } from '../chain/errors'
import type { FetchFact } from '../chain/gaps'
import { queryCodeChecksum } from '../chain/wasm'
import { isAddress } from '../cosmos/address'
import { distinctBy } from '../cosmos/distinctBy'
import { type Facts, mayStillRun } from './Review'

/**
 * A contract that the list calls, whose code was `before` when the proposal was made and is `now` another.
 */
export type ReplacedCode = { path: number[]; subject: string; before: string; now: string }

/**
 * Finds called contracts whose code was replaced after the proposal was made. Members voted
 * on what the old code would do.
 */
export async function queryReplacedCode(
  fetchFact: FetchFact,
  { steps, stage, proposedAt }: Facts,
): Promise<ReplacedCode[]> {
  if (!proposedAt || !mayStillRun(stage)) return []
  const called = steps.flatMap(({ call, elsewhere, path }) =>
    call && !elsewhere && isAddress(call.contract) ? [{ path, subject: call.contract }] : [],
  )
  const found = distinctBy(called, ({ subject }) => subject).map(({ path, subject }) =>
    fetchFact({ code: 'codeHistory', subject }, async (rpc) => {
      const history = (await nullWhen(['noSuchContract', 'notFound'], queryCodeHistory(rpc, subject))) ?? []
      // A change in the proposal's own block counts as later, since the order within a block is not known.
      const earlier = history.findLast(({ height = 0 }) => height < proposedAt) ?? history[0]
      const [before, now] = [earlier?.codeId, history.at(-1)?.codeId]
      if (!before || !now || before === now) return []
      const [old, current] = await Promise.all([before, now].map((id) => queryCodeChecksum(rpc, id)))
      return old === current ? [] : [{ path, subject, before, now }]
    }),
  )
  return (await Promise.all(found)).flatMap((one) => one ?? [])
}
