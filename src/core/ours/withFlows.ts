import type { Dao } from '../daos/types'
import type { Cache } from '../history/Cache'
import { claimTest } from '../ledger/claims'
import { isWhole } from '../ledger/LedgerEntry'
import { flowsByContract } from '../ledger/flowsByContract'
import { syncHistory } from '../ledger/syncHistory'
import { canSendAnything } from './decideOurs'
import type { Ours, Position } from './Ours'
import type { OursSearch } from './OursSearch'
import { votedContracts } from './votedContracts'

/**
 * Adds what the DAO put into each contract and had back, and the contracts that took funds
 * and keep no entry for us.
 */
export async function withFlows(
  { attempt, block, missed }: OursSearch,
  dao: Dao,
  cache: Cache,
  ours: Ours,
  called: string[],
): Promise<Position[]> {
  const history = await attempt(dao.address, (rpc) => syncHistory(rpc, dao, block, cache))
  if (!history || history.from === null) return ours.positions.filter(({ entries }) => entries.length > 0)
  if (!isWhole(history)) missed.push({ code: 'transfers' })

  const labels = new Map(ours.contracts.map(({ address, label }) => [address, label]))
  // Funds in our other accounts are still ours to spend, and are listed as their balances.
  const accounts = ours.contracts
    .filter((one) => canSendAnything(one) || one.kind === 'module')
    .map(({ address }) => address)
  const positions = new Map(
    ours.positions.map((position): [string, Position] => [
      position.contract,
      { ...position, putIn: [], cameBack: [] },
    ]),
  )
  // Any contract can emit an event which says that the DAO put its tokens somewhere, or had them back.
  const isClaimed = claimTest(history.entries, [...votedContracts(ours), ...called])
  const believed = history.entries.filter((entry) => !isClaimed(entry))
  // A plain payment to an outsider's contract is a position only if the contract stores an entry for us.
  const keeping = ours.positions.flatMap(({ contract, entries }) => (entries.length > 0 ? contract : []))
  for (const { contract, flows } of flowsByContract(believed, [...labels.keys(), ...keeping])) {
    if (accounts.includes(contract)) continue
    const amounts = (side: 'putIn' | 'cameBack') =>
      flows.filter((flow) => flow[side] !== '0').map((flow) => ({ token: flow.token, amount: flow[side] }))
    const known = positions.get(contract) ?? {
      contract,
      label: labels.get(contract) ?? '',
      entries: [],
      isComplete: false,
    }
    positions.set(contract, { ...known, putIn: amounts('putIn'), cameBack: amounts('cameBack') })
  }
  return [...positions.values()].filter(({ entries, putIn = [] }) => entries.length + putIn.length > 0)
}
