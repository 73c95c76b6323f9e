import type { Block } from '../../core/cosmos/expiration'
import { stringifyJson } from '../../core/cosmos/json'
import { queryDetails, withBlockTimes } from '../../core/ledger/details'
import type { LedgerAccount } from '../../core/ledger/LedgerEntry'
import { boundsOf, heightsOf, type Period } from '../../core/ledger/period'
import type { Line } from '../../core/ledger/queryLedger'
import { queryOtherAccounts } from '../../core/ledger/queryOtherAccounts'
import { chainReading } from '../../state/chainReading'

/** Whose books are shown, and as of which block. */
export type LedgerSource = { owners: LedgerAccount[]; block: Block }

/** The blocks and proposals that these lines name. */
export const wantedFor = (lines: Line[]) => ({
  heights: heightsOf(lines.filter(({ time }) => time === undefined)),
  proposals: lines.flatMap(({ account, proposal }) => (proposal ? { account, proposal } : [])),
})

export const detailsReading = chainReading(
  'ledgerDetails',
  (tools, { owners, block, wanted }: LedgerSource & { wanted: ReturnType<typeof wantedFor> }) =>
    queryDetails({ ...tools, block }, owners, wanted),
  { isFinal: () => true, keyOf: ({ wanted }) => stringifyJson(wanted) },
)

export const boundsReading = chainReading(
  'ledgerPeriod',
  (tools, { block, heights, period }: { block: Block; heights: number[]; period: Period }) =>
    withBlockTimes({ ...tools, block }, (timeOf) => boundsOf(heights, period, timeOf)),
  {
    isFinal: () => true,
    keyOf: ({ heights, period }) => stringifyJson([period, heights.length, heights[0], heights.at(-1)]),
  },
)

export const allAccountsReading = chainReading(
  'ledgerOfAllAccounts',
  (tools, { block, lines, accounts }: { block: Block; lines: Line[]; accounts: string[] }) =>
    queryOtherAccounts({ ...tools, block }, lines, accounts),
  { keyOf: ({ block, lines, accounts }) => stringifyJson([accounts, block.height, lines.length]) },
)
