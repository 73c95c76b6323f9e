import { moduleList, textAt } from './moduleQuery'
import { uint64Field } from './protobuf'
import type { Rpc } from './rpc/createRpc'

const STATUS = { deposit: 1, voting: 2 }

export type GovPeriod = keyof typeof STATUS

/** The chain's own proposals that are in this period. Before Cosmos SDK 0.47, titles are empty. */
export async function queryGovProposals(
  rpc: Rpc,
  period: GovPeriod,
): Promise<{ id: string; title: string }[]> {
  const proposals = await moduleList(rpc, '/cosmos.gov.v1.Query/Proposals', { 1: STATUS[period] }, 4)
  return proposals.map((proposal) => ({ id: String(uint64Field(proposal, 1)), title: textAt(proposal, 11) }))
}
