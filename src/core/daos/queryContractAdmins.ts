import type { Rpc } from '../chain/rpc/createRpc'
import { queryContractInfo } from '../chain/wasm'
import { findAdapter, PROPOSAL_ADAPTERS, queryVotingLinks } from './registry'
import type { Dao } from './types'

/** `admin` can replace the contract's code, and is null where nobody can. */
export type ContractAdmin = { address: string; admin: string | null; codeId: string }

/** Each contract that a DAO is made of. */
export async function queryContractAdmins(rpc: Rpc, dao: Dao): Promise<ContractAdmin[]> {
  const [{ group, token, issuer, staking }, terms] = await Promise.all([
    queryVotingLinks(rpc, dao.votingModule),
    Promise.all(
      dao.proposalModules.map(async (module) =>
        findAdapter(PROPOSAL_ADAPTERS, module)?.queryProposingTerms(rpc, module),
      ),
    ),
  ])
  const modules = dao.proposalModules.flatMap(({ address }, index) => [address, terms[index]?.prePropose])
  const all = [
    dao.address,
    dao.votingModule.address,
    group,
    token,
    issuer?.address,
    staking?.address,
    ...modules,
  ]
  return Promise.all(
    [...new Set(all.filter((address) => address !== undefined))].map(async (address) => {
      const info = await queryContractInfo(rpc, address)
      if (!info) throw new Error(`The node knows no contract at ${address}`)
      return { address, admin: info.admin, codeId: info.codeId }
    }),
  )
}
