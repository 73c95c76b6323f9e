import type { Rpc } from '../../core/chain/rpc/createRpc'
import { jsonAt, listAt } from '../../core/cosmos/json'
import type { TokenRef } from '../../core/cosmos/token'
import { ask, gather, PAGE, queryVestFactories } from '../../core/daos/related'
import { chainQuery } from '../../state/chainQuery'
import { tokenField } from '../treasury/payment'
import { type LookupScope, useLookup, useSearch } from '../lookups/useLookup'
import { textOf } from '../../core/daos/coreLists'

export type Vest = { vest: string; title: string; recipient: string; token: TokenRef; isActive: boolean }

async function queryVest(rpc: Rpc, vest: string): Promise<Vest | null> {
  const info = await ask(rpc, vest, { info: {} })
  const token = tokenField.fromWire(jsonAt(info, 'denom'))
  if (!token) return null
  const isActive = textOf(info, 'status') === 'funded'
  return { vest, title: textOf(info, 'title'), recipient: textOf(info, 'recipient'), token, isActive }
}

const factoriesSelector = chainQuery('vestingFactories', ({ rpc }, { sender }: LookupScope) =>
  queryVestFactories(rpc, sender),
)
const vestSelector = chainQuery('vest', ({ rpc }, vest: string) => queryVest(rpc, vest))

const vestsSelector = chainQuery('vests', async ({ rpc }, { sender }: LookupScope) => {
  const vests = await gather(await queryVestFactories(rpc, sender), async (factory) => {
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
