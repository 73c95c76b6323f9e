import type { Dao } from '../../core/daos/types'
import { type Ledger, queryLedger } from '../../core/ledger/queryLedger'
import { queryDaoNames, vouchedTokens } from '../../core/names/daoNames'
import { type Collection, queryNfts } from '../../core/treasury/queryNfts'
import { queryTreasury, type Treasury } from '../../core/treasury/queryTreasury'
import { chainReading } from '../../state/chainReading'
import { readAcceptedTokens } from '../../state/names/acceptedTokens'

/** The parts come in this order. `ledger` is null where the history could not be read. */
export type Books = { treasury: Treasury; ledger?: Ledger | null; nfts?: Collection[] }

export const booksReading = chainReading<Books, Dao>(
  'books',
  async ({ chain, rpc, cache, isAsked }, dao, report) => {
    const vouched = [
      ...readAcceptedTokens(chain.chainId),
      ...vouchedTokens(await queryDaoNames({ chain, rpc }, dao)),
    ]
    const treasury = await queryTreasury({ chain, rpc }, dao, cache, { vouched, isThorough: isAsked })
    report({ treasury })
    const { history, balances } = treasury
    const ledger = history ? await queryLedger(rpc, dao.address, history, balances, cache) : null
    report({ treasury, ledger })
    return { treasury, ledger, nfts: await queryNfts(rpc, dao.address, history?.entries ?? []) }
  },
)
