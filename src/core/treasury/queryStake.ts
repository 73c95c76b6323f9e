import { nullIfAbsent } from '../chain/errors'
import { moduleList, moduleQuery, textAt } from '../chain/moduleQuery'
import { bytesField, bytesFields, uint64Field } from '../chain/protobuf'
import type { Rpc } from '../chain/rpc/createRpc'
import { queryDelegations, queryStakingDenom } from '../chain/staking'
import type { Coin } from '../cosmos/coin'
import { DECIMAL_ONE } from '../cosmos/decimal'

/** `endsAt` is in milliseconds. */
type Stake = Coin & { validator: string } & (
    { kind: 'staked' | 'reward' } | { kind: 'unbonding'; endsAt: number }
  )

/** What an address has with validators. Empty on a chain without staking. */
export async function queryStake(rpc: Rpc, delegator: string): Promise<Stake[]> {
  const denom = await nullIfAbsent(queryStakingDenom(rpc))
  if (denom === null) return []
  const [delegations, unbondings, rewards] = await Promise.all([
    queryDelegations(rpc, delegator),
    moduleList(rpc, '/cosmos.staking.v1beta1.Query/DelegatorUnbondingDelegations', { 1: delegator }, 2),
    nullIfAbsent(
      moduleQuery(rpc, '/cosmos.distribution.v1beta1.Query/DelegationTotalRewards', { 1: delegator }),
    ),
  ])
  return [
    ...delegations.map((delegation): Stake => ({ kind: 'staked', ...delegation })),
    ...unbondings.flatMap((unbonding) =>
      bytesFields(unbonding, 3).map((entry): Stake => ({
        kind: 'unbonding',
        validator: textAt(unbonding, 2),
        denom,
        amount: textAt(entry, 4),
        endsAt: Number(uint64Field(bytesField(entry, 2), 1)) * 1000,
      })),
    ),
    ...(rewards ? bytesFields(rewards, 1) : []).flatMap((reward) =>
      bytesFields(reward, 2).map((coin): Stake => ({
        kind: 'reward',
        validator: textAt(reward, 1),
        denom: textAt(coin, 1),
        // The chain counts rewards in fractions of a base unit, and pays whole ones.
        amount: String(BigInt(textAt(coin, 2)) / DECIMAL_ONE),
      })),
    ),
  ].filter(({ amount }) => amount !== '0')
}
