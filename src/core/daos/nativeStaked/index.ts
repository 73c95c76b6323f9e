import { queryAllBalances } from '../../chain/bank'
import type { Rpc } from '../../chain/rpc/createRpc'
import { askContract, queryContractSmart } from '../../chain/wasm'
import { executeMsg } from '../../cosmos/cosmosMsg'
import type { TokenRef } from '../../cosmos/token'
import { queryStakers } from '../staking/queryStakers'
import { AFTER_EVERY_BLOCK, queryUnstaking } from '../staking/unstaking'
import type { Module, VotingAdapter } from '../types'
import { isKind, ofKind } from '../contractKinds'

/** Voting by a native token that is staked in the module itself. */
export const nativeStakedAdapter: VotingAdapter = {
  name: 'staked native token voting',
  handles: ofKind('tokenVoting', 'nativeVoting'),
  examples: [
    { contract: 'dao-voting-token-staked', version: '2.6.0', answers: { denom: { denom: 'ucosm' } } },
  ],
  queryMembers: (rpc, { address }, after) => queryStakers(rpc, address, after),
  queryPowerToken,

  async queryLinks(rpc, module) {
    // A module that did not create its token, or an older one, knows of no issuer.
    const [issuer, { denom }] = await Promise.all([
      askContract<string>(rpc, module.address, { token_contract: {} }),
      queryPowerToken(rpc, module),
    ])
    return {
      issuer: issuer ? { address: issuer, denom } : undefined,
      staking: { address: module.address, configQuery: 'get_config' },
    }
  },

  staking: {
    kind: 'token',
    async queryPosition(rpc, module, address) {
      const powerQuery = { voting_power_at_height: { address, height: AFTER_EVERY_BLOCK } }
      const [token, balances, { power }, unstaking] = await Promise.all([
        queryPowerToken(rpc, module),
        queryAllBalances(rpc, address),
        queryContractSmart<{ power: string }>(rpc, module.address, powerQuery),
        queryUnstaking(rpc, module.address, address),
      ])
      const held = balances.find(({ denom }) => denom === token.denom)?.amount ?? '0'
      return { contract: module, token, held, staked: power, shares: power, ...unstaking }
    },
    stakeMsgs: ({ contract, token }, amount) => [
      executeMsg(contract.address, { stake: {} }, [{ denom: token.denom, amount }]),
    ],
    unstakeMsg: ({ contract }, amount) => executeMsg(contract.address, { unstake: { amount } }),
    claimMsg: ({ contract }) => executeMsg(contract.address, { claim: {} }),
  },
}

async function queryPowerToken(rpc: Rpc, { address, contract }: Module): Promise<TokenRef> {
  const query = isKind(contract, 'tokenVoting') ? { denom: {} } : { get_config: {} }
  return { type: 'native', denom: (await queryContractSmart<{ denom: string }>(rpc, address, query)).denom }
}
