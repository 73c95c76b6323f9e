import { coreAdapter } from './core'
import { cw20StakedAdapter } from './cw20Staked'
import { cw4Adapter } from './cw4'
import { singleChoiceAdapter } from './singleChoice'
import type { Adapter, DaoAdapter, Module, ProposalAdapter, VotingAdapter } from './types'

export const DAO_ADAPTERS: DaoAdapter[] = [coreAdapter]
export const VOTING_ADAPTERS: VotingAdapter[] = [cw4Adapter, cw20StakedAdapter]
export const PROPOSAL_ADAPTERS: ProposalAdapter[] = [singleChoiceAdapter]

export function findAdapter<A extends Adapter>(adapters: A[], module: Module): A | undefined {
  return adapters.find((adapter) => adapter.handles(module))
}

/** For callers that have checked already, or can only report the lack. */
export function requireAdapter<A extends Adapter>(adapters: A[], module: Module): A {
  const adapter = findAdapter(adapters, module)
  if (!adapter) throw new Error(`Docket has no adapter for "${module.contract}" at ${module.address}`)
  return adapter
}
