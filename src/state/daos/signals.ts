import { waitForAllSettled } from 'recoil'
import { nullWhen } from '../../core/chain/errors'
import type { Rpc } from '../../core/chain/rpc/createRpc'
import { searchTxPage } from '../../core/chain/transactions'
import type { TokenRef } from '../../core/cosmos/token'
import { DAO_ADAPTERS, findAdapter, PROPOSAL_ADAPTERS, VOTING_ADAPTERS } from '../../core/daos/registry'
import type { Dao, DaoAdapter, Module, ProposalAdapter } from '../../core/daos/types'
import { chainQuery, SIGNAL } from '../chainQuery'
import { cw20BalanceSelector, nativeBalancesSelector } from '../tokens'
import { useOptional } from '../useOptional'
import { daoLookupSelector } from './daoSelectors'
import { pendingProposalsSelector, proposingTermsSelector } from './proposalSelectors'

/** A signal that asks the `querySignal` of a module's adapter, or `fallback` where the adapter has none. */
function adapterSignal<A extends DaoAdapter | ProposalAdapter>(
  key: string,
  adapters: A[],
  fallback: (adapter: A, rpc: Rpc, module: Module) => Promise<unknown>,
) {
  return chainQuery(
    key,
    async ({ rpc }, module: Module) => {
      const adapter = findAdapter(adapters, module)
      return adapter?.querySignal
        ? adapter.querySignal(rpc, module)
        : adapter && fallback(adapter, rpc, module)
    },
    SIGNAL,
  )
}

/** Changes with a DAO's name, settings and modules. */
const coreSignal = adapterSignal('daoSignal', DAO_ADAPTERS, (adapter, rpc, core) =>
  adapter.queryDao(rpc, core),
)

/** Changes when one of a module's newest proposals opens, gets a vote or ends. */
const proposalsSignal = adapterSignal('proposalsSignal', PROPOSAL_ADAPTERS, (adapter, rpc, module) =>
  adapter.queryProposals(rpc, module),
)

/** Changes with the first page of voters, also where a member stakes or an outside admin edits the group. */
export const votersSignal = chainQuery(
  'votersSignal',
  async ({ rpc }, module: Module) => findAdapter(VOTING_ADAPTERS, module)?.queryMembers?.(rpc, module),
  SIGNAL,
)

/** Changes with each transaction whose event `tag`, such as `wasm.to`, names the address. It is a search. */
export const eventSignal = chainQuery(
  'eventSignal',
  async ({ rpc }, { tag, address }: { tag: string; address: string }) => {
    const search = searchTxPage(rpc, `${tag}='${address}'`, { page: 1, size: 1, order: 'desc' })
    return (await nullWhen(['unsupported'], search))?.total
  },
  SIGNAL,
)

/** The signal for a DAO. Its name is left out of the key, so that the signal survives a rename. */
function daoSignal({ address, contract, version }: Module) {
  return coreSignal({ address, contract, version })
}

/** A DAO's name, which follows the chain. */
export function useDaoName(address: string): string | undefined {
  const dao = useOptional(daoLookupSelector(address))?.dao
  useOptional(dao && daoSignal(dao))
  return dao?.name
}

function proposalSignals(dao: Dao) {
  return dao.proposalModules.filter(({ enabled }) => enabled).map(proposalsSignal)
}

/** Makes the page follow an address's coins, and those of `held` that are cw20s. */
export function useBalanceSignals(address: string, held: { token: TokenRef }[]): void {
  const cw20s = held.flatMap(({ token }) =>
    token.type === 'cw20' ? cw20BalanceSelector({ contractAddress: token.denom, address }) : [],
  )
  useOptional(waitForAllSettled([nativeBalancesSelector({ address }), ...cw20s]))
}

/** Makes the page follow a DAO. It is a component, so that a signal's answer redraws nothing else. */
export function FollowDao({ dao }: { dao: Dao }): null {
  const own = [daoSignal(dao), nativeBalancesSelector({ address: dao.address })]
  useOptional(waitForAllSettled([...own, ...proposalSignals(dao)]))
  return null
}

/** Makes the page follow only a DAO's proposals and submissions, for a page that shows many DAOs. */
export function FollowProposals({ address }: { address: string }): null {
  const dao = useOptional(daoLookupSelector(address))?.dao
  useOptional(dao && waitForAllSettled(proposalSignals(dao)))
  const terms = useOptional(dao && waitForAllSettled(dao.proposalModules.map(proposingTermsSelector))) ?? []
  const queues = terms.flatMap((one) => {
    const { prePropose, approver } = one.valueMaybe() ?? {}
    return prePropose && approver ? pendingProposalsSelector({ prePropose }) : []
  })
  useOptional(waitForAllSettled(queues))
  return null
}
