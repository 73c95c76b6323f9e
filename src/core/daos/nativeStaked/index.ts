import { useMemo } from 'react'
import { useRecoilValue } from 'recoil'
import { queryAllBalances } from '../../chain/bank'
import { nullOnQueryError } from '../../chain/nullOnQueryError'
import type { Rpc } from '../../chain/rpc/createRpc'
import { queryContractSmart } from '../../chain/wasm'
import { executeMsg } from '../../cosmos/cosmosMsg'
import type { TokenRef } from '../../cosmos/token'
import { chainQuery } from '../../../state/chainQuery'
import { makeActiveThresholdAction } from '../../../actions/voting/activeThreshold'
import { queryStakers } from '../staking/queryStakers'
import { AFTER_EVERY_BLOCK, queryUnstaking } from '../staking/unstaking'
import { makeUnstakingPeriodAction } from '../../../actions/voting/unstakingPeriod'
import type { Module, VotingAdapter } from '../types'
import { type Issuer, makeIssuerMintAction } from '../../../actions/treasury/issuerMint'

const TOKEN_STAKED = 'dao-voting-token-staked'
const CONTRACTS = [
  TOKEN_STAKED,
  'dao-voting-native-staked',
  'cwd-voting-native-staked',
  'cw-native-staked-balance-voting',
]

/** Voting by a native token that is staked in the module itself. */
export const nativeStakedAdapter: VotingAdapter = {
  name: 'staked native token voting',
  handles: ({ contract }) => CONTRACTS.includes(contract),
  examples: [{ contract: TOKEN_STAKED, version: '2.6.0', answers: { denom: { denom: 'ucosm' } } }],
  queryMembers: (rpc, { address }, after) => queryStakers(rpc, address, after),
  queryPowerToken,

  useActions(options, [module]) {
    const issuer = useRecoilValue(issuerSelector(module))
    const { address } = module
    return useMemo(
      () => [
        ...(issuer ? [makeIssuerMintAction(options, issuer)] : []),
        makeUnstakingPeriodAction(options, address, 'get_config'),
        makeActiveThresholdAction(options, address),
      ],
      [options, address, issuer],
    )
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

/** Null for a token that the module did not create, and for older modules, which know of no issuer. */
const issuerSelector = chainQuery(
  'issuer',
  async ({ rpc }, module: Module): Promise<Issuer | null> => {
    const [address, token] = await Promise.all([
      nullOnQueryError(queryContractSmart<string | null>(rpc, module.address, { token_contract: {} })),
      nullOnQueryError(queryPowerToken(rpc, module)),
    ])
    return address && token ? { address, denom: token.denom } : null
  },
  { isFinal: () => true },
)

async function queryPowerToken(rpc: Rpc, { address, contract }: Module): Promise<TokenRef> {
  const query = contract === TOKEN_STAKED ? { denom: {} } : { get_config: {} }
  return { type: 'native', denom: (await queryContractSmart<{ denom: string }>(rpc, address, query)).denom }
}
