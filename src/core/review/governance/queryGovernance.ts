import type { Rpc } from '../../chain/rpc/createRpc'
import { askContract, queryContractSmart } from '../../chain/wasm'
import { objectAt, textAt } from '../../cosmos/readJson'
import { isCw3, queryConfig } from '../../daos/cw3/contracts'
import {
  DAO_ADAPTERS,
  findAdapter,
  PROPOSAL_ADAPTERS,
  queryVotingLinks,
  requireAdapter,
  VOTING_ADAPTERS,
} from '../../daos/registry'
import type { Dao, Module, VotingLinks } from '../../daos/types'
import type { Governance, GovernanceModule } from './Governance'

/**
 * A DAO's rules and the contracts that its power comes from. The voters are read apart, since
 * they can be many.
 */
export async function queryGovernance(
  rpc: Rpc,
  dao: Dao,
): Promise<{ rules: Governance; links: VotingLinks }> {
  const { votingModule } = dao
  const adapter = findAdapter(VOTING_ADAPTERS, votingModule)
  const [links, forkedGroup, totalPower, powerToken, modules] = await Promise.all([
    queryVotingLinks(rpc, votingModule),
    adapter?.queryLinks ? null : askContract(rpc, votingModule.address, { group_contract: {} }),
    requireAdapter(DAO_ADAPTERS, dao).queryTotalPower(rpc, dao),
    adapter?.queryPowerToken?.(rpc, votingModule),
    Promise.all(dao.proposalModules.filter(({ enabled }) => enabled).map((one) => queryRules(rpc, one))),
  ])
  if (!/^\d+$/.test(totalPower)) throw new Error(`The total power of ${dao.address} is not a number`)
  return {
    rules: { totalPower, powerToken: powerToken ?? undefined, modules },
    links: { ...links, group: links.group ?? textAt(forkedGroup) },
  }
}

async function queryRules(rpc: Rpc, module: Module): Promise<GovernanceModule> {
  const { address } = module
  const adapter = findAdapter(PROPOSAL_ADAPTERS, module)
  const ask = adapter ? queryContractSmart : askContract
  const [config, terms] = await Promise.all([
    isCw3(module) ? queryConfig(rpc, module) : ask(rpc, address, { config: {} }),
    adapter?.queryProposingTerms(rpc, module),
  ])
  return { address, config: objectAt(config) ?? {}, terms }
}
