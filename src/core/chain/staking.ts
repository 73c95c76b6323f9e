import type { Coin } from '../cosmos/coin'
import { moduleList, moduleQuery, textAt } from './moduleQuery'
import { uint64Field } from './protobuf'
import type { Rpc } from './rpc/createRpc'

const SERVICE = '/cosmos.staking.v1beta1.Query'
const BONDED = 3n

type ChainValidator = { address: string; moniker: string; active: boolean }

export async function queryValidators(rpc: Rpc): Promise<ChainValidator[]> {
  return (await moduleList(rpc, `${SERVICE}/Validators`, {}, 2)).map((validator) => ({
    address: textAt(validator, 1),
    moniker: textAt(validator, 7, 1),
    active: uint64Field(validator, 4) === BONDED,
  }))
}

export async function queryDelegations(
  rpc: Rpc,
  delegator: string,
): Promise<(Coin & { validator: string })[]> {
  return (await moduleList(rpc, `${SERVICE}/DelegatorDelegations`, { 1: delegator }, 2)).map(
    (delegation) => ({
      validator: textAt(delegation, 1, 2),
      denom: textAt(delegation, 2, 1),
      amount: textAt(delegation, 2, 2),
    }),
  )
}

export async function queryStakingDenom(rpc: Rpc): Promise<string> {
  return textAt(await moduleQuery(rpc, `${SERVICE}/Params`), 1, 5)
}
