import type { Rpc } from '../chain/rpc/createRpc'
import { queryContractSmart } from '../chain/wasm'
import { queryVotingLinks } from './registry'
import type { Dao } from './types'

/** Who may rewrite the DAO's member list. Null where its power does not come from a cw4 group. */
export async function queryListKeeper(
  rpc: Rpc,
  { votingModule }: Dao,
): Promise<{ admin: string | null } | null> {
  const { group } = await queryVotingLinks(rpc, votingModule)
  return group ? queryContractSmart(rpc, group, { admin: {} }) : null
}
