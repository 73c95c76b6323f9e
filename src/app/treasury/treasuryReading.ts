import type { Dao } from '../../core/daos/types'
import { type Ledger, queryLedger } from '../../core/ledger/queryLedger'
import { queryDaoNames, vouchedTokens } from '../../core/names/daoNames'
import { type Collection, queryNfts } from '../../core/treasury/queryNfts'
import { queryTreasury, type Treasury } from '../../core/treasury/queryTreasury'
import { chainReading } from '../../state/chainReading'
import { readAcceptedTokens } from '../../state/names/acceptedTokens'

/**
 * The parts load in this order. `ledger` is null if the history could not be read. `runs` counts the readings
 * that did not add up.
 */
type TreasuryData = { treasury: Treasury; ledger?: Ledger | null; nfts?: Collection[]; runs?: number }

/** A node may lack old history for good, so that is asked for only a few times on one visit. */
const RUNS_FOR_OLD_HISTORY = 4

/** True where asking again may give entries that are missing now. */
function isIncomplete({ ledger, runs = 0 }: TreasuryData): boolean {
  if (!ledger || ledger.reach === null || ledger.holes.includes('behind')) return true
  const mayLack =
    ledger.holes.some((hole) => hole !== 'cap') ||
    ledger.accounts.some(({ token, difference }) => difference && token.type === 'native')
  return mayLack && runs < RUNS_FOR_OLD_HISTORY
}

export const treasuryReading = chainReading<TreasuryData, Dao>(
  'books',
  async ({ chain, rpc, cache, isAsked }, dao, report, earlier) => {
    const vouched = [
      ...readAcceptedTokens(chain.chainId),
      ...vouchedTokens(await queryDaoNames({ chain, rpc }, dao)),
    ]
    const treasury = await queryTreasury({ chain, rpc }, dao, cache, { vouched, isThorough: isAsked })
    report({ treasury })
    const { history, balances } = treasury
    const ledger = history ? await queryLedger(rpc, dao.address, history, balances, cache) : null
    report({ treasury, ledger })
    const nfts = await queryNfts(rpc, dao.address, history?.entries ?? [])
    return { treasury, ledger, nfts, runs: ledger?.addsUp ? 0 : (earlier?.runs ?? 0) + 1 }
  },
  { isIncomplete },
)
