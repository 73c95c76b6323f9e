import { isCw3, queryConfig } from '../daos/cw3/contracts'
import { DAO_ADAPTERS, findAdapter, requireAdapter, VOTING_ADAPTERS } from '../daos/registry'
import type { Dao, Module } from '../daos/types'
import type { Rpc } from '../chain/rpc/createRpc'
import { askContract } from '../chain/wasm'
import { queryAllGroupWeights } from './queryAllGroupWeights'
import { objectAt, textAt } from '../cosmos/readJson'
import type { Governance } from './Review'

export async function queryGovernance(rpc: Rpc, dao: Dao): Promise<Governance> {
  const ask = (contract: string, name: string) => askContract(rpc, contract, { [name]: {} })
  const configOf = (module: Module) =>
    isCw3(module) ? queryConfig(rpc, module) : ask(module.address, 'config')
  const { votingModule } = dao
  const [linkedGroup, totalPower, powerToken, modules] = await Promise.all([
    ask(votingModule.address, 'group_contract'),
    requireAdapter(DAO_ADAPTERS, dao).queryTotalPower(rpc, dao),
    findAdapter(VOTING_ADAPTERS, votingModule)?.queryPowerToken?.(rpc, votingModule),
    Promise.all(
      dao.proposalModules
        .filter(({ enabled }) => enabled)
        .map(async (module) => ({ address: module.address, config: objectAt(await configOf(module)) ?? {} })),
    ),
  ])
  // A cw3 multisig is its own module, and names its group in its config.
  const address = textAt(linkedGroup) ?? textAt(modules[0]?.config, 'group_addr')
  const group = address ? { address, weights: await queryAllGroupWeights(rpc, address) } : undefined
  return { group, totalPower, powerToken: powerToken ?? undefined, modules }
}

const MEMBER_PAGES = 5

/** The first members that the voting module lists. A token can have too many stakers to fetch them all. */
export async function queryMemberAddresses(rpc: Rpc, { votingModule }: Dao): Promise<string[]> {
  const adapter = requireAdapter(VOTING_ADAPTERS, votingModule)
  const addresses: string[] = []
  let after: string | undefined
  for (let pages = 0; pages < MEMBER_PAGES; pages++) {
    const page = await adapter.queryMembers?.(rpc, votingModule, after)
    addresses.push(...(page?.items ?? []).map(({ address }) => address))
    after = page?.next
    if (after === undefined) break
  }
  return addresses
}
