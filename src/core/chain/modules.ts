import { QueryError } from './errors'
import { moduleQuery } from './moduleQuery'
import type { Rpc } from './rpc/createRpc'
import { traitsOf } from './traits'

/** A cheap query of each module. Any answer but "no such query" shows that the chain has it. */
const PROBES = {
  staking: '/cosmos.staking.v1beta1.Query/Params',
  distribution: '/cosmos.distribution.v1beta1.Query/Params',
  protocolPool: '/cosmos.protocolpool.v1.Query/CommunityPool',
  slashing: '/cosmos.slashing.v1beta1.Query/Params',
  gov: '/cosmos.gov.v1.Query/Params',
  legacyGov: '/cosmos.gov.v1beta1.Query/Params',
  authz: '/cosmos.authz.v1beta1.Query/Grants',
  feegrant: '/cosmos.feegrant.v1beta1.Query/Allowance',
  transfer: '/ibc.applications.transfer.v1.Query/Params',
  interchainAccounts: '/ibc.applications.interchain_accounts.controller.v1.Query/Params',
}

export type ChainModule = keyof typeof PROBES | 'tokenFactory'

export async function queryHasModule(rpc: Rpc, module: ChainModule): Promise<boolean> {
  const { tokenFactory, takesStakingMessages } = traitsOf(rpc.chainId)
  if (module === 'staking' && !takesStakingMessages) return false
  try {
    await moduleQuery(rpc, module === 'tokenFactory' ? `/${tokenFactory}.Query/Params` : PROBES[module])
    return true
  } catch (error) {
    if (error instanceof QueryError) return error.kind !== 'unsupported'
    throw error
  }
}
