import type { Rpc } from '../chain/rpc/createRpc'
import { isAddress } from '../cosmos/address'
import { isBaseUnits } from '../cosmos/amount'
import { type Json, jsonAt, listAt } from '../cosmos/json'
import type { TokenRef } from '../cosmos/token'
import { textOf } from '../daos/coreLists'
import { ask, gather, PAGE, queryVestFactories } from '../daos/related'
import { inBatches } from '../history/inBatches'

const MAX_PAGES = 40

/** Amounts are in base units. `left` has not been paid out yet, and `claimable` of it can be now. */
type VestState = {
  title: string
  token: TokenRef
  total: string
  left: string
  claimable: string
  isCancelled: boolean
}

/** `state` is null where the contract does not answer as a vest does. */
export type Vest = { address: string; recipient: string; state: VestState | null }

/**
 * The vests that a DAO made through its factories. Anyone may be able to use a factory, and
 * theirs are left out.
 */
export async function queryVests(rpc: Rpc, dao: string, recipient?: string): Promise<Vest[]> {
  const entries = await gather(await queryVestFactories(rpc, dao), (factory) => queryEntries(rpc, factory))
  const vests = entries
    .filter((entry) => textOf(entry, 'instantiator') === dao)
    .map((entry) => ({ address: textOf(entry, 'contract'), recipient: textOf(entry, 'recipient') }))
    .filter((vest) => isAddress(vest.address) && (recipient === undefined || vest.recipient === recipient))
  return inBatches(vests, async (vest) => ({ ...vest, state: await queryState(rpc, vest.address) }))
}

async function queryEntries(rpc: Rpc, factory: string): Promise<Json[]> {
  const entries: Json[] = []
  for (let pages = 0; pages < MAX_PAGES; pages++) {
    const after = textOf(entries.at(-1), 'contract') || undefined
    const page = listAt(
      await ask(rpc, factory, { list_vesting_contracts: { start_after: after, limit: PAGE } }),
    )
    entries.push(...page)
    if (page.length < PAGE) return entries
  }
  throw new Error(`The vesting factory ${factory} lists more than ${entries.length} vests`)
}

async function queryState(rpc: Rpc, vest: string): Promise<VestState | null> {
  const [info, total, claimable] = await Promise.all(
    ['info', 'total_to_vest', 'distributable'].map((name) => ask(rpc, vest, { [name]: {} })),
  )
  const [token, claimed, slashed] = [
    readDenom(jsonAt(info, 'denom')),
    jsonAt(info, 'claimed'),
    jsonAt(info, 'slashed') ?? '0',
  ]
  if (
    !token ||
    !isBaseUnits(total) ||
    !isBaseUnits(claimable) ||
    !isBaseUnits(claimed) ||
    !isBaseUnits(slashed)
  )
    return null
  const left = BigInt(total) - BigInt(claimed) - BigInt(slashed)
  const isCancelled = jsonAt(info, 'status', 'canceled') !== undefined
  return {
    title: textOf(info, 'title'),
    token,
    total,
    left: String(left > 0n ? left : 0n),
    claimable,
    isCancelled,
  }
}

export function readDenom(denom: Json | undefined): TokenRef | undefined {
  const type = (['native', 'cw20'] as const).find((name) => textOf(denom, name) !== '')
  return type && { type, denom: textOf(denom, type) }
}
