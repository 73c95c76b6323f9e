import { useMemo } from 'react'
import { claimTest } from '../../core/ledger/claims'
import { toMovements } from '../../core/ledger/movements'
import { heightsOf, isWithin, periodOf } from '../../core/ledger/period'
import type { Ledger } from '../../core/ledger/queryLedger'
import { votedContracts } from '../../core/ours/votedContracts'
import type { Treasury } from '../../core/treasury/queryTreasury'
import { useReading } from '../../state/chainReading'
import { useChain } from '../../state/connection'
import { useNaming } from '../../state/names/NamingContext'
import { useOurs } from '../../state/ours/useOurs'
import { useDao } from '../dao/useDao'
import { useUrlParam } from '../shell/useUrlParam'
import { allAccountsReading, boundsReading } from './ledgerReadings'

/**
 * The ledger of the accounts and the period that the URL names. `movements` is absent until
 * all of that is known.
 */
export function useStatement(ledger: Ledger, { block }: Treasury) {
  const dao = useDao()
  const { assets } = useChain()
  const { vouched } = useNaming()
  const [[from], [to], [scope]] = [useUrlParam('from'), useUrlParam('to'), useUrlParam('accounts')]

  const ours = useOurs(dao, { positions: true })
  const { accounts, contracts, voted } = useMemo(() => {
    const others = (ours.value?.contracts ?? []).filter(({ kind }) => kind !== 'dao' && kind !== 'module')
    const isAccount = ({ kind }: (typeof others)[number]) => kind === 'account' || kind === 'subDao'
    return {
      voted: votedContracts(ours.value),
      accounts: others.filter((one) => isAccount(one) && !one.isUnvoted).map(({ address }) => address),
      contracts: others.filter((one) => !isAccount(one)).map(({ address }) => address),
    }
  }, [ours.value])

  const showsAll = scope === 'all' && accounts.length > 0
  const all = useReading(showsAll ? allAccountsReading({ block, lines: ledger.lines, accounts }) : undefined)
  const lines = showsAll ? all.value?.lines : ledger.lines
  const heights = useMemo(() => heightsOf(lines ?? []), [lines])

  const period = periodOf(from, to)
  const hasPeriod = period.from !== undefined || period.until !== undefined
  const bounds = useReading(lines && hasPeriod ? boundsReading({ block, heights, period }) : undefined)

  // Without the list of what is ours, a move between our accounts would pass for spending.
  const isSorted = ours.value !== undefined || ours.failure !== undefined
  const whole = useMemo(() => {
    if (!lines) return undefined
    const isClaimed = claimTest(lines, [...vouched, ...voted, ...assets.map(({ denom }) => denom)])
    return toMovements(lines, { accounts: [dao.address, ...accounts], contracts, isClaimed })
  }, [lines, vouched, voted, contracts, accounts, assets, dao.address])
  const within = bounds.value
  const movements = useMemo(
    () => (hasPeriod ? within && whole?.filter(({ lines: [line] }) => isWithin(line, within)) : whole),
    [whole, hasPeriod, within],
  )

  return {
    movements,
    isSorted,
    whole,
    source: { block, owners: [dao, ...(all.value?.owners ?? [])] },
    period: hasPeriod ? period : undefined,
    otherAccounts: accounts.length,
    partial: all.value?.partial ?? [],
    undated: within ? (lines ?? []).filter(({ height }) => height < within.undatedBelow).length : 0,
    lacksOurs: ours.value
      ? ours.value.missed.some(
          ({ code, subject }) => code === 'unanswered' && lines?.some(({ party }) => party === subject),
        )
      : ours.failure !== undefined,
    failed: [ours, all, bounds].find(({ failure }) => failure),
  }
}

export type Statement = ReturnType<typeof useStatement>
