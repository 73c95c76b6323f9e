import { useMemo } from 'react'
import { useRecoilValue } from 'recoil'
import { linkedContractSelector } from '../../../state/daos/linkedContractSelector'
import { queryLinkedContract } from '../queryLinkedContract'
import type { VotingAdapter } from '../types'
import { makeManageMembersAction } from '../../../actions/voting/manageMembers'
import { queryGroupMembers } from './members'

const CONTRACTS = ['cw4-voting', 'cwd-voting-cw4', 'dao-voting-cw4']

/** Voting by the weights of a cw4 group's members. */
export const cw4Adapter: VotingAdapter = {
  name: 'cw4 voting',
  handles: ({ contract }) => CONTRACTS.includes(contract),
  examples: [{ contract: 'dao-voting-cw4', version: '2.6.0' }],

  async queryMembers(rpc, { address }, after) {
    return queryGroupMembers(
      rpc,
      await queryLinkedContract(rpc, { module: address, link: 'group_contract' }),
      after,
    )
  },

  useActions(options, [{ address }]) {
    const group = useRecoilValue(linkedContractSelector({ module: address, link: 'group_contract' }))
    return useMemo(() => [makeManageMembersAction(options, group)], [options, group])
  },
}

/** A group with no voting module in front of it, as a flex multisig has. */
export const cw4GroupAdapter: VotingAdapter = {
  name: 'cw4 group',
  handles: ({ contract }) => contract === 'cw4-group',
  examples: [{ contract: 'cw4-group', version: '1.1.2' }],
  queryMembers: (rpc, { address }, after) => queryGroupMembers(rpc, address, after),
  useActions: (options, [{ address }]) =>
    useMemo(() => [makeManageMembersAction(options, address)], [options, address]),
}
