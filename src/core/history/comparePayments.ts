import { queryLatestBlock } from '../chain/blocks'
import type { Rpc } from '../chain/rpc/createRpc'
import { search, TXS } from '../chain/search'
import { isAddress } from '../cosmos/address'
import type { Dao } from '../daos/types'
import type { Payment } from '../read/payments'
import { queryCreationHeight, queryEarliestHeight } from './indexReach'
import { type PaymentDifference, differences, queryPastPayments } from './pastPayments'

/** The most recipients that are looked up, since each takes a search of the node's index. */
const MOST_SEARCHED = 8

type PaymentComparison = {
  /** The last executed proposal that paid mostly the same addresses. */
  similar?: { name: string; differences: PaymentDifference[] }
  /** Addresses that the DAO has never paid, by the node's whole history. */
  first: string[]
  /** Addresses that no recent proposal paid, and whose older history is not known. */
  notLately: string[]
}

/** Compares payments with those that the DAO has made before. */
export async function comparePayments(rpc: Rpc, dao: Dao, payments: Payment[]): Promise<PaymentComparison> {
  const past = (await queryPastPayments(rpc, dao)).filter(({ proposal }) => proposal.status === 'executed')
  const payees = new Set(payments.map(({ to }) => to))
  const similar = past.find((list) => {
    const theirs = new Set(list.payments.map(({ to }) => to))
    return [...payees].filter((to) => theirs.has(to)).length * 2 >= Math.max(payees.size, theirs.size)
  })

  const paid = new Set([dao.address, ...past.flatMap((list) => list.payments.map(({ to }) => to))])
  const strangers = [...payees].filter((to) => !paid.has(to))
  const [reachesBack, answers] = await Promise.all([
    strangers.length > 0 && reachesCreation(rpc, dao.address),
    Promise.all(strangers.slice(0, MOST_SEARCHED).map((to) => wasPaid(rpc, dao.address, to))),
  ])
  const isFirst = (index: number) => answers[index] === false && reachesBack
  return {
    similar: similar && { name: similar.name, differences: differences(similar.payments, payments) },
    first: strangers.filter((_, index) => isFirst(index)),
    notLately: strangers.filter((_, index) => !isFirst(index) && answers[index] !== true),
  }
}

async function reachesCreation(rpc: Rpc, dao: string): Promise<boolean> {
  const [{ height }, earliest] = await Promise.all([queryLatestBlock(rpc), queryEarliestHeight(rpc)])
  return ((await queryCreationHeight(rpc, dao, height)) ?? 0) >= earliest
}

/**
 * Whether `from` has ever paid `to`, or null if that is unknown. Any contract can emit a transfer event, so
 * only the bank's events prove a payment.
 */
async function wasPaid(rpc: Rpc, from: string, to: string): Promise<boolean | null> {
  if (!isAddress(to)) return null
  async function count(query: string) {
    const found = await search(rpc, TXS, query, { most: 1 })
    // A refused search's total is estimated from its page count, which is 1 even for no
    // results, so it is not used.
    return found?.lack === 'refused' ? undefined : found?.total
  }
  const [coins, tokens] = await Promise.all([
    count(`transfer.sender='${from}' AND transfer.recipient='${to}'`),
    count(`wasm.from='${from}' AND wasm.to='${to}'`),
  ])
  if (coins) return true
  return coins === 0 && tokens === 0 ? false : null
}
