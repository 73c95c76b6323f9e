import { queryLinkedContract } from '../queryLinkedContract'
import type { VotingAdapter } from '../types'
import { queryGroupMembers } from './members'
import { ofKind } from '../contractKinds'

/** Voting by the weights of a cw4 group's members. */
export const cw4Adapter: VotingAdapter = {
  name: 'cw4 voting',
  handles: ofKind('groupVoting'),
  examples: [{ contract: 'dao-voting-cw4', version: '2.6.0' }],

  async queryMembers(rpc, { address }, after) {
    return queryGroupMembers(
      rpc,
      await queryLinkedContract(rpc, { module: address, link: 'group_contract' }),
      after,
    )
  },

  async queryLinks(rpc, { address }) {
    return { group: await queryLinkedContract(rpc, { module: address, link: 'group_contract' }) }
  },
}

/** A group with no voting module in front of it, as a flex multisig has. */
export const cw4GroupAdapter: VotingAdapter = {
  name: 'cw4 group',
  handles: ofKind('group'),
  examples: [{ contract: 'cw4-group', version: '1.1.2' }],
  queryMembers: (rpc, { address }, after) => queryGroupMembers(rpc, address, after),
  queryLinks: async (_, { address }) => ({ group: address }),
}
