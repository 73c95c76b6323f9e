import type { Rpc } from '../chain/rpc/createRpc'
import type { Block } from '../cosmos/expiration'
import { lookUpDao } from '../daos/lookUpDao'
import type { Cache } from '../history/Cache'
import { withBlockTimes } from './details'
import { isWhole, type LedgerAccount } from './LedgerEntry'
import { inOrder, type Line } from './queryLedger'
import { withUnbonded } from './silentEntries'
import { syncHistory } from './syncHistory'

/**
 * `lines` are those of the DAO and its other accounts together. `partial` are the accounts
 * whose history is incomplete.
 */
type AllAccounts = { owners: LedgerAccount[]; lines: Line[]; partial: string[] }

/** Adds the entries of a DAO's other accounts to its own `lines`. */
export async function queryOtherAccounts(
  source: { rpc: Rpc; cache: Cache; block: Block },
  lines: Line[],
  accounts: string[],
): Promise<AllAccounts> {
  const { rpc, cache, block } = source
  const books = []
  // One at a time, since each is a dozen searches.
  for (const address of accounts) {
    const owner = (await lookUpDao(rpc, address)).dao ?? { address, proposalModules: [] }
    books.push({ owner, history: await syncHistory(rpc, owner, block, cache) })
  }
  const others = books.flatMap(({ owner, history }) =>
    withUnbonded(history).map((entry) => ({ ...entry, account: owner.address })),
  )
  return {
    owners: books.map(({ owner }) => owner),
    lines: await withBlockTimes(source, (timeOf) => inOrder([...lines, ...others], timeOf)),
    partial: books.flatMap(({ owner, history }) => (isWhole(history) ? [] : owner.address)),
  }
}
