import { queryLinkedContract } from '../queryLinkedContract'
import { queryStakers } from '../staking/queryStakers'
import type { VotingAdapter } from '../types'
import { cw20Staking } from './staking'
import { ofKind } from '../contractKinds'

/** Voting by staked balances of a cw20. */
export const cw20StakedAdapter: VotingAdapter = {
  name: 'staked cw20 voting',
  handles: ofKind('cw20Voting'),
  examples: [{ contract: 'dao-voting-cw20-staked', version: '2.6.0' }],
  staking: cw20Staking,

  async queryMembers(rpc, module, after) {
    const staking = await queryLinkedContract(rpc, { module: module.address, link: 'staking_contract' })
    return queryStakers(rpc, staking, after)
  },

  async queryPowerToken(rpc, { address }) {
    return {
      type: 'cw20',
      denom: await queryLinkedContract(rpc, { module: address, link: 'token_contract' }),
    }
  },

  async queryLinks(rpc, { address: module }) {
    const [token, staking] = await Promise.all([
      queryLinkedContract(rpc, { module, link: 'token_contract' }),
      queryLinkedContract(rpc, { module, link: 'staking_contract' }),
    ])
    return { token, staking: { address: staking, configQuery: 'get_config' } }
  },
}
