import type { Coin } from '../cosmos/coin'
import { nullWhen } from './errors'
import { moduleList, moduleQuery, textAt } from './moduleQuery'
import { bytesField, uint64Field } from './protobuf'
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

/** False also where the chain has no such validator. */
export async function queryIsInactive(rpc: Rpc, validator: string): Promise<boolean> {
  const answer = await nullWhen(['notFound'], moduleQuery(rpc, `${SERVICE}/Validator`, { 1: validator }))
  return answer !== null && uint64Field(bytesField(answer, 1), 4) !== BONDED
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
