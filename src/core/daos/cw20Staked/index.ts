import { useMemo } from 'react'
import { useRecoilValue, waitForAll } from 'recoil'
import { linkedContractSelector } from '../../../state/daos/linkedContractSelector'
import { queryLinkedContract } from '../queryLinkedContract'
import { makeActiveThresholdAction } from '../../../actions/voting/activeThreshold'
import { queryStakers } from '../staking/queryStakers'
import { makeUnstakingPeriodAction } from '../../../actions/voting/unstakingPeriod'
import type { VotingAdapter } from '../types'
import { makeMintAction } from '../../../actions/treasury/mint'
import { cw20Staking } from './staking'

const CONTRACTS = ['cw20-staked-balance-voting', 'cwd-voting-cw20-staked', 'dao-voting-cw20-staked']

/** Voting by staked balances of a cw20. */
export const cw20StakedAdapter: VotingAdapter = {
  name: 'staked cw20 voting',
  handles: ({ contract }) => CONTRACTS.includes(contract),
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

  useActions(options, [{ address }]) {
    const [token, staking] = useRecoilValue(
      waitForAll([
        linkedContractSelector({ module: address, link: 'token_contract' }),
        linkedContractSelector({ module: address, link: 'staking_contract' }),
      ]),
    )
    return useMemo(
      () => [
        makeMintAction(options, token),
        makeUnstakingPeriodAction(options, staking, 'get_config'),
        makeActiveThresholdAction(options, address),
      ],
      [options, address, token, staking],
    )
  },
}
