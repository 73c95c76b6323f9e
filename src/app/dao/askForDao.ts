import { listedModules, queryCoreState } from '../../core/daos/core/state'
import { queryLinkedContract } from '../../core/daos/queryLinkedContract'
import { queryModule } from '../../core/daos/queryModule'
import type { ChainConfig } from '../../core/chain/config'
import { askingAhead } from '../../core/chain/rpc/askAhead'
import type { Rpc } from '../../core/chain/rpc/createRpc'
import { queryToken } from '../../core/chain/tokens'
import { queryContractSmart } from '../../core/chain/wasm'
import { isJsonObject, listAt } from '../../core/cosmos/json'
import { asPayment, totalsByToken } from '../../core/read/payments'
import { findNamedProposal } from '../proposal/findNamedProposal'

type Node = { rpc: Rpc; chain: ChainConfig }

/**
 * Asks what a DAO DAO core's pages will need, without waiting to learn which contracts these are.
 * The adapters still decide what is read, so a wrong guess costs a refused query and changes nothing.
 */
export function askForDao({ rpc, chain }: Node, address: string, proposalName?: string): void {
  const ahead = askingAhead(rpc)
  void Promise.allSettled([
    queryModule(ahead, address),
    askForModules({ rpc: ahead, chain }, address, proposalName),
  ])
}

async function askForModules({ rpc, chain }: Node, core: string, proposalName?: string): Promise<unknown> {
  const state = await queryCoreState(rpc, core)
  const [module, proposalModules] = [state.voting_module, listedModules(state)]
  const named = findNamedProposal(proposalModules, proposalName)
  return Promise.all([
    named && askForProposal({ rpc, chain }, named.module.address, named.id),
    queryModule(rpc, module),
    ...proposalModules.map(({ address }) => queryModule(rpc, address)),
    queryLinkedContract(rpc, { module, link: 'group_contract' }),
    queryLinkedContract(rpc, { module, link: 'token_contract' }),
  ])
}

async function askForProposal({ rpc, chain }: Node, module: string, id: number): Promise<unknown> {
  const answer = await queryContractSmart(rpc, module, { proposal: { proposal_id: id } })
  const msgs = listAt(answer, 'proposal', 'msgs').filter(isJsonObject)
  const totals = totalsByToken(msgs.flatMap((msg) => asPayment(msg) ?? []))
  return Promise.all(totals.map(({ token }) => queryToken(rpc, chain, token)))
}
