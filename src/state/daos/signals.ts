import { waitForNone } from 'recoil'
import type { TokenRef } from '../../core/cosmos/token'
import { DAO_ADAPTERS, findAdapter, PROPOSAL_ADAPTERS } from '../../core/daos/registry'
import type { Dao, Module } from '../../core/daos/types'
import { chainQuery, SIGNAL } from '../chainQuery'
import { cw20BalanceSelector, nativeBalancesSelector } from '../tokens'
import { useOptional } from '../useOptional'

/** Changes with a DAO's name, settings and modules. */
export const daoSignal = chainQuery(
  'daoSignal',
  async ({ rpc }, core: Module) => findAdapter(DAO_ADAPTERS, core)?.querySignal?.(rpc, core),
  SIGNAL,
)

/** Changes when one of a module's newest proposals opens, gets a vote or ends. */
export const proposalsSignal = chainQuery(
  'proposalsSignal',
  async ({ rpc }, module: Module) => {
    const adapter = findAdapter(PROPOSAL_ADAPTERS, module)
    return adapter?.querySignal ? adapter.querySignal(rpc, module) : adapter?.queryProposals(rpc, module)
  },
  SIGNAL,
)

export function proposalSignals(dao: Dao) {
  return dao.proposalModules.filter(({ enabled }) => enabled).map(proposalsSignal)
}

/** Makes the page follow an address's coins, and those of `held` that are cw20s. */
export function useBalanceSignals(address: string, held: { token: TokenRef }[]): void {
  const cw20s = held.flatMap(({ token }) =>
    token.type === 'cw20' ? cw20BalanceSelector({ contractAddress: token.denom, address }) : [],
  )
  useOptional(waitForNone([nativeBalancesSelector({ address }), ...cw20s]))
}

/** Makes the page follow a DAO. It is a component, so that a signal's answer redraws nothing else. */
export function FollowDao({ dao }: { dao: Dao }): null {
  const { address, contract, version } = dao
  const own = [daoSignal({ address, contract, version }), nativeBalancesSelector({ address })]
  useOptional(waitForNone([...own, ...proposalSignals(dao)]))
  return null
}
