import type { Rpc } from '../../core/chain/rpc/createRpc'
import { jsonAt, listAt } from '../../core/cosmos/json'
import type { TokenRef } from '../../core/cosmos/token'
import { chainQuery } from '../../state/chainQuery'
import { tokenField } from '../treasury/payment'
import { ask, gather, PAGE, queryCreated, textAt } from '../lookups/related'
import { useIsContract } from '../lookups/useIsContract'
import { type Search, useLookup, useSearch } from '../lookups/useLookup'

/** Where DAO DAO's own interface keeps a DAO's factories. */
export const VESTING_ITEM = 'widget:vesting'

export type Vest = { vest: string; title: string; recipient: string; token: TokenRef; isActive: boolean }

async function queryFactories(rpc: Rpc, sender: string): Promise<string[]> {
  const [item, created] = await Promise.all([
    ask(rpc, sender, { get_item: { key: VESTING_ITEM } }),
    queryCreated(rpc, sender, 'cw-payroll-factory'),
  ])
  // The item has had several layouts, and may name old factories and those of other chains. Each is asked.
  const named = textAt(item, 'item').split('"')
  return gather([...named, ...created], async (factory) =>
    (await ask(rpc, factory, { code_id: {} })) === null ? null : factory,
  )
}

async function queryVest(rpc: Rpc, vest: string): Promise<Vest | null> {
  const info = await ask(rpc, vest, { info: {} })
  const token = tokenField.fromWire(jsonAt(info, 'denom'))
  if (!token) return null
  const isActive = textAt(info, 'status') === 'funded'
  return { vest, title: textAt(info, 'title'), recipient: textAt(info, 'recipient'), token, isActive }
}

const factoriesSelector = chainQuery('vestingFactories', ({ rpc }, { sender }: Search) =>
  queryFactories(rpc, sender),
)
const vestSelector = chainQuery('vest', ({ rpc }, vest: string) => queryVest(rpc, vest))

const vestsSelector = chainQuery('vests', async ({ rpc }, { sender }: Search) => {
  const vests = await gather(await queryFactories(rpc, sender), async (factory) => {
    const listed = await ask(rpc, factory, { list_vesting_contracts: { limit: PAGE } })
    return listAt(listed).map((entry) => textAt(entry, 'contract'))
  })
  return gather(vests, (vest) => queryVest(rpc, vest))
})

export function useFactoryChoices() {
  return useSearch(factoriesSelector)?.map((factory) => ({ label: [factory], data: { factory } }))
}

export function useVestChoices() {
  return useSearch(vestsSelector)
    ?.filter(({ isActive }) => isActive)
    .map(({ vest, title, recipient }) => ({ label: [title, recipient], data: { vest } }))
}

export function useVest({ vest }: { vest: string }) {
  return useLookup(vest, vestSelector)
}

export function useIsVest(data: { vest: string } | undefined): boolean {
  return useIsContract(data?.vest, 'cw-vesting')
}

export function useIsFactory(data: { factory: string } | undefined): boolean {
  return useIsContract(data?.factory, 'cw-payroll-factory')
}
