import { queryLatestBlock } from '../chain/blocks'
import type { Rpc } from '../chain/rpc/createRpc'
import { search, TXS } from '../chain/search'
import { isAddress } from '../cosmos/address'
import type { Dao } from '../daos/types'
import type { Payment } from '../read/payments'
import { queryCreationHeight, queryEarliestHeight } from './indexReach'
import { type Difference, differences, queryPastPayments } from './pastPayments'

/** Each takes a search of the node's index. */
const MOST_SEARCHED = 8

export type Comparison = {
  /** The last executed proposal that paid mostly the same addresses. */
  similar?: { name: string; differences: Difference[] }
  /** Addresses that the DAO has never paid, by the node's whole history. */
  first: string[]
  /** Addresses of which only this is known: no recent proposal paid them. */
  notLately: string[]
}

/** Holds payments against those that a DAO has made. */
export async function comparePayments(rpc: Rpc, dao: Dao, payments: Payment[]): Promise<Comparison> {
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

/** Null where that cannot be told. Any contract can claim a transfer, so only the bank's events prove a payment. */
async function wasPaid(rpc: Rpc, from: string, to: string): Promise<boolean | null> {
  if (!isAddress(to)) return null
  async function count(query: string) {
    const found = await search(rpc, TXS, query, { most: 1 })
    // The total of a refused search comes from its number of pages, and an empty list has one page too.
    return found?.lack === 'refused' ? undefined : found?.total
  }
  const [coins, tokens] = await Promise.all([
    count(`transfer.sender='${from}' AND transfer.recipient='${to}'`),
    count(`wasm.from='${from}' AND wasm.to='${to}'`),
  ])
  if (coins) return true
  return coins === 0 && tokens === 0 ? false : null
}
