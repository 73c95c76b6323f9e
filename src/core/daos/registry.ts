import { coreAdapter } from './core'
import { cw20StakedAdapter } from './cw20Staked'
import { cw3Adapter, cw3VotersAdapter } from './cw3'
import { cw3ProposalsAdapter } from './cw3/proposals'
import { cw4Adapter, cw4GroupAdapter } from './cw4'
import { multipleChoiceAdapter } from './multipleChoice'
import { nativeStakedAdapter } from './nativeStaked'
import { nftStakedAdapter } from './nftStaked'
import { singleChoiceAdapter } from './singleChoice'
import type { Adapter, DaoAdapter, Module, ProposalAdapter, VotingAdapter, VotingLinks } from './types'
import type { Rpc } from '../chain/rpc/createRpc'

export const DAO_ADAPTERS: DaoAdapter[] = [coreAdapter, cw3Adapter]
export const VOTING_ADAPTERS: VotingAdapter[] = [
  cw4Adapter,
  cw20StakedAdapter,
  nativeStakedAdapter,
  nftStakedAdapter,
  cw4GroupAdapter,
  cw3VotersAdapter,
]
export const PROPOSAL_ADAPTERS: ProposalAdapter[] = [
  singleChoiceAdapter,
  multipleChoiceAdapter,
  cw3ProposalsAdapter,
]

export function findAdapter<A extends Adapter>(adapters: A[], module: Module): A | undefined {
  return adapters.find((adapter) => adapter.handles(module))
}

/** Like `findAdapter`, but throws if no adapter handles the module. */
export function requireAdapter<A extends Adapter>(adapters: A[], module: Module): A {
  const adapter = findAdapter(adapters, module)
  if (!adapter) throw new Error(`Docket has no adapter for "${module.contract}" at ${module.address}`)
  return adapter
}

export function proposalAdapterOf(module: Module): ProposalAdapter {
  return requireAdapter(PROPOSAL_ADAPTERS, module)
}

export async function queryVotingLinks(rpc: Rpc, module: Module): Promise<VotingLinks> {
  return (await findAdapter(VOTING_ADAPTERS, module)?.queryLinks?.(rpc, module)) ?? {}
}
