import { CoreActionKey } from '../../actionBase/types'
import { textAt } from '../../core/cosmos/readJson'
import type { DraftAction } from '../../core/read/fieldValues'

/** The fewest payments that make a table. Fewer read just as well as cards. */
const LEAST_ROWS = 3

/** The actions from `start` up to, but not including, `end`. */
export type PaymentTable = { start: number; end: number }

/** A Spend of one token, which has the same three boxes as any other. */
function isPayment({ key, data, restored }: DraftAction): boolean {
  return key === CoreActionKey.Spend && textAt(data ?? restored, 'type') !== 'coins'
}

/** For each action, the run of payments that it is a row of, if any. */
export function findTables(actions: DraftAction[]): (PaymentTable | undefined)[] {
  let run: PaymentTable | undefined
  const runs = actions.map((action, index) => {
    run = isPayment(action) ? (run ?? { start: index, end: index }) : undefined
    if (run) run.end++
    return run
  })
  return runs.map((one) => (one && one.end - one.start >= LEAST_ROWS ? one : undefined))
}
