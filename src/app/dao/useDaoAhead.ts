import { useParams } from 'react-router'
import { useRecoilValue } from 'recoil'
import { listedModules, queryCoreState } from '../../adapters/core/state'
import { queryLinkedContract } from '../../adapters/linkedContract'
import { askingAhead } from '../../chain/rpc/askAhead'
import type { Rpc } from '../../chain/rpc/createRpc'
import { queryContractSmart } from '../../chain/wasm'
import { connectionAtom } from '../../state/connection'
import { findNamedProposal } from '../proposal/findNamedProposal'

const visited = new WeakMap<Rpc, Set<string>>()

/**
 * On a first visit, asks what a DAO DAO core's pages will need, without waiting to learn which contracts these are.
 * The adapters still decide what is read, so a wrong guess costs a refused query and changes nothing.
 */
export function useDaoAhead(address: string): void {
  const { rpc } = useRecoilValue(connectionAtom)
  const { proposal } = useParams()
  // Not an effect, so that these go in one batch with the caller's own query.
  const daos = visited.get(rpc) ?? new Set()
  if (daos.has(address)) return
  visited.set(rpc, daos.add(address))
  guess(askingAhead(rpc), address, proposal).catch(() => undefined)
}

async function guess(rpc: Rpc, address: string, proposalName?: string): Promise<unknown> {
  const state = await queryCoreState(rpc, address)
  const module = state.voting_module
  const named = findNamedProposal(listedModules(state), proposalName)
  return Promise.all([
    queryLinkedContract(rpc, { module, link: 'group_contract' }),
    queryLinkedContract(rpc, { module, link: 'token_contract' }),
    named && queryContractSmart(rpc, named.module.address, { proposal: { proposal_id: named.id } }),
  ])
}
