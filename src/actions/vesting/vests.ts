import type { Rpc } from '../../core/chain/rpc/createRpc'
import { jsonAt, listAt } from '../../core/cosmos/json'
import type { TokenRef } from '../../core/cosmos/token'
import { chainQuery } from '../../state/chainQuery'
import { tokenField } from '../treasury/payment'
import { ask, gather, PAGE, queryCreated } from '../lookups/related'
import { type Search, useLookup, useSearch } from '../lookups/useLookup'
import { textOf, VESTING_ITEM } from '../../core/daos/coreLists'

export type Vest = { vest: string; title: string; recipient: string; token: TokenRef; isActive: boolean }

async function queryFactories(rpc: Rpc, sender: string): Promise<string[]> {
  const [item, created] = await Promise.all([
    ask(rpc, sender, { get_item: { key: VESTING_ITEM } }),
    queryCreated(rpc, sender, 'vestFactory'),
  ])
  // The item has had several layouts, and may name old factories and those of other chains. Each is asked.
  const named = textOf(item, 'item').split('"')
  return gather([...named, ...created], async (factory) =>
    (await ask(rpc, factory, { code_id: {} })) === null ? null : factory,
  )
}

async function queryVest(rpc: Rpc, vest: string): Promise<Vest | null> {
  const info = await ask(rpc, vest, { info: {} })
  const token = tokenField.fromWire(jsonAt(info, 'denom'))
  if (!token) return null
  const isActive = textOf(info, 'status') === 'funded'
  return { vest, title: textOf(info, 'title'), recipient: textOf(info, 'recipient'), token, isActive }
}

const factoriesSelector = chainQuery('vestingFactories', ({ rpc }, { sender }: Search) =>
  queryFactories(rpc, sender),
)
const vestSelector = chainQuery('vest', ({ rpc }, vest: string) => queryVest(rpc, vest))

const vestsSelector = chainQuery('vests', async ({ rpc }, { sender }: Search) => {
  const vests = await gather(await queryFactories(rpc, sender), async (factory) => {
    const listed = await ask(rpc, factory, { list_vesting_contracts: { limit: PAGE } })
    return listAt(listed).map((entry) => textOf(entry, 'contract'))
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
