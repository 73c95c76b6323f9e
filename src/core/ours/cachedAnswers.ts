import { fromHex } from '@cosmjs/encoding'
import { textAt as protobufText } from '../chain/moduleQuery'
import type { Rpc } from '../chain/rpc/createRpc'
import { search, TXS } from '../chain/search'
import type { Tx } from '../chain/transactions'
import type { Block } from '../cosmos/expiration'
import { jsonAt } from '../cosmos/json'
import { textAt } from '../cosmos/readJson'
import { queryLastTxHeight } from '../history/indexReach'
import { addressesInText } from './storedAddresses'

/** A node's answers, by the address that they are about and then by the question. */
export type CachedAnswers = {
  byAddress: Record<string, Record<string, unknown>>
  /** The block at which the oldest answer was given. */
  oldest: Block
  /** The height at which the answers were last checked. An answer from an earlier height is not cached. */
  checkedAt: number
  /**
   * The height of the newest transaction that the index has shown. It can lag, so the next
   * search starts there.
   */
  searchedTo: number
}

/** With more transactions than this on the whole chain, asking again is cheaper than reading them. */
const MOST_TXS = 50
/**
 * Cached answers expire, since the chain can also change a balance or call a contract outside
 * any transaction.
 */
const MAX_AGE_MS = 60 * 60 * 1000
const CONTRACT_INFO = '/cosmwasm.wasm.v1.Query/ContractInfo'

/** The cached answers that no transaction since can have changed. */
export async function stillTrue(
  rpc: Rpc,
  kept: CachedAnswers | undefined,
  now: Block,
  prefix: string,
): Promise<CachedAnswers> {
  const none = { byAddress: {}, oldest: now, checkedAt: now.height, searchedTo: now.height }
  if (!kept || now.time - kept.oldest.time > MAX_AGE_MS) return none
  const range = { from: kept.searchedTo, to: now.height }
  const [found, last = 0] = await Promise.all([
    search(rpc, TXS, '', { most: MOST_TXS, range }),
    queryLastTxHeight(rpc, now.height),
  ])
  const searchedTo = found?.items[0]?.height ?? range.from
  if (!found || found.lack || searchedTo < last) return none

  const fresh = found.items.filter(({ height }) => height > range.from)
  // Drop everything after `set_withdraw_address`: it does not say whose rewards are meant,
  // and a grantee may have signed.
  if (fresh.some(({ events }) => events.some(({ type }) => type === 'set_withdraw_address'))) return none
  const touched = new Set(fresh.flatMap((tx) => addressesIn(tx, prefix)))
  return {
    byAddress: Object.fromEntries(
      Object.entries(kept.byAddress).filter(([address]) => !touched.has(address)),
    ),
    oldest: kept.oldest,
    checkedAt: now.height,
    searchedTo,
  }
}

function addressesIn({ events }: Tx, prefix: string): string[] {
  const values = new Set(
    events.flatMap(({ attributes }) => attributes.map(({ value }) => value.toLowerCase())),
  )
  return [...values].flatMap((value) => addressesInText(value, prefix))
}

/**
 * A node that answers from `answers` where it can, and adds to them. The first field of every
 * query here is the address that it is about. `isOwn` says whether a contract's answer to a
 * smart query depends on that contract alone.
 */
export function answeringFrom(
  rpc: Rpc,
  { byAddress, checkedAt }: CachedAnswers,
  prefix: string,
  isOwn: (contract: string) => boolean,
): Rpc {
  return {
    ...rpc,
    async call(method, params) {
      const [path = '', data = ''] = [textAt(params, 'path'), textAt(params, 'data')]
      const [address] = method === 'abci_query' ? addressesInText(protobufText(fromHex(data), 1), prefix) : []
      const isSmart = path.endsWith('/SmartContractState')
      if (!address || (isSmart && !isOwn(address))) return rpc.call(method, params)
      const key = `${path} ${data}`
      const kept = byAddress[address]?.[key]
      if (kept) return kept
      const answer = await rpc.call(method, params)
      const isCurrent = (Number(jsonAt(answer, 'response', 'height')) || checkedAt) >= checkedAt
      if (isCurrent && isLasting(answer)) (byAddress[address] ??= {})[key] = answer
      return answer
    },
  }
}

/**
 * Whether an answer may be cached. Most refusals may not, since an overloaded or lagging node also refuses.
 */
function isLasting(answer: unknown): boolean {
  const log = textAt(answer, 'response', 'log') ?? ''
  return (
    Number(jsonAt(answer, 'response', 'code') ?? 0) === 0 || /unknown query path|no such contract/.test(log)
  )
}

/**
 * The chain's governance changes code and admins outside any transaction, so each contract's
 * record is asked for anew.
 */
export async function recheckRecords(
  rpc: Rpc,
  { byAddress }: CachedAnswers,
  contracts: string[],
): Promise<void> {
  await Promise.all(
    contracts.map(async (address) => {
      const [key, kept] =
        Object.entries(byAddress[address] ?? {}).find(([one]) => one.startsWith(CONTRACT_INFO)) ?? []
      if (!key) return
      const answer = await rpc.call('abci_query', {
        path: CONTRACT_INFO,
        data: key.split(' ')[1],
        prove: false,
      })
      if (textAt(answer, 'response', 'value') !== textAt(kept, 'response', 'value')) byAddress[address] = {}
    }),
  )
}
