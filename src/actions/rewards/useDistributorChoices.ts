import type { Rpc } from '../../core/chain/rpc/createRpc'
import { listAt } from '../../core/cosmos/json'
import { ask, gather, queryDistributors } from '../../core/daos/related'
import { chainQuery } from '../../state/chainQuery'
import { type LookupScope, useSearch } from '../lookups/useLookup'
import { queryItems, textOf } from '../../core/daos/coreLists'

/**
 * The contract that reports changes of voting power: the group, the staking contract, or else
 * the module itself.
 */
async function queryHookCaller(rpc: Rpc, votingModule: string): Promise<string> {
  const linked = await Promise.all(
    ['group_contract', 'staking_contract'].map((name) => ask(rpc, votingModule, { [name]: {} })),
  )
  return linked.map((answer) => textOf(answer)).find(Boolean) ?? votingModule
}

const distributorsSelector = chainQuery('distributors', async ({ rpc }, search: LookupScope) => {
  const [items, module] = await Promise.all([
    queryItems(rpc, search.sender),
    ask(rpc, search.sender, { voting_module: {} }),
  ])
  const votingModule = textOf(module)
  if (!votingModule) return []
  const hookCaller = await queryHookCaller(rpc, votingModule)
  const answers = await Promise.all(
    ['hooks', 'get_hooks'].map((name) => ask(rpc, hookCaller, { [name]: {} })),
  )
  const hooks = answers.flatMap((answer) => listAt(answer, 'hooks'))
  return gather(
    [...(await queryDistributors(rpc, search.sender, items)), ...search.typed],
    async (distributor) => ({
      distributor,
      votingModule,
      hookCaller,
      // Leave a hook that is already there, since adding it twice fails.
      hook: hooks.includes(distributor) ? ('leave' as const) : ('add' as const),
    }),
  )
})

/** The sender's distributors, each with what a new distribution to its own members needs. */
export function useDistributorChoices({ distributor }: { distributor: string }) {
  return useSearch(distributorsSelector, distributor)?.map((data) => ({ label: [data.distributor], data }))
}
