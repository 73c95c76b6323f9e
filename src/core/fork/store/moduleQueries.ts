import { isQueryError, nullWhen, QueryError } from '../../chain/errors'
import { moduleList, moduleQuery, textAt as protobufText } from '../../chain/moduleQuery'
import { bytesField, bytesFields } from '../../chain/protobuf'
import type { Rpc } from '../../chain/rpc/createRpc'
import { queryDelegations, queryStakingDenom } from '../../chain/staking'
import { fromBase64Json, toBase64Json } from '../../cosmos/base64Json'
import { DECIMAL_ONE } from '../../cosmos/decimal'
import { type Json, jsonAt } from '../../cosmos/json'
import { objectAt, textAt } from '../../cosmos/readJson'
import { fromBase64, toJsonBytes } from '../../vm/sdk/bytes'

const STAKING = '/cosmos.staking.v1beta1.Query'

/**
 * The table in which a fork keeps the node's answers to contracts' queries that it cannot work out itself.
 */
export const MODULE_QUERY = 'query'

export const moduleQueryKey = (request: Json) => `${MODULE_QUERY}/${toBase64Json(request)}`

/** A key that is present if the chain lets contracts make `raw_range` queries. */
export const KNOWS_RANGES = 'feature/ranges'

/**
 * Whether the chain supports `raw_range`. That came with wasmvm 3, so look for it in the
 * node's build information.
 */
export async function queryKnowsRanges(rpc: Rpc): Promise<boolean> {
  try {
    const info = await moduleQuery(rpc, '/cosmos.base.tendermint.v1beta1.Service/GetNodeInfo')
    const libraries = bytesFields(bytesField(info, 2), 7).map((library) => protobufText(library, 1))
    return libraries.some((path) => /^github\.com\/CosmWasm\/wasmvm\/v[3-9]$/.test(path))
  } catch (error) {
    if (error instanceof QueryError) return false
    throw error
  }
}

/**
 * The answer to a contract's `QueryRequest`, given in base64. Undefined where the node cannot
 * be asked for it.
 */
export async function askModule(rpc: Rpc, encoded: string): Promise<Uint8Array | undefined> {
  const opened = fromBase64Json(encoded)
  try {
    return await ask(rpc, 'value' in opened ? opened.value : null)
  } catch (error) {
    // Give no answer, since we do not know how the chain would word this refusal to a contract.
    if (error instanceof QueryError && !isQueryError(error, 'pruned')) return undefined
    throw error
  }
}

async function ask(rpc: Rpc, request: Json): Promise<Uint8Array | undefined> {
  if (jsonAt(request, 'staking', 'bonded_denom')) return toJsonBytes({ denom: await queryStakingDenom(rpc) })

  const smart = objectAt(request, 'wasm', 'smart')
  if (smart) {
    const [address = '', msg = ''] = [textAt(smart, 'contract_addr'), textAt(smart, 'msg')]
    const path = '/cosmwasm.wasm.v1.Query/SmartContractState'
    return bytesField(await moduleQuery(rpc, path, { 1: address, 2: fromBase64(msg) }), 1)
  }

  const one = objectAt(request, 'staking', 'delegation')
  if (one) {
    const [delegator = '', validator = ''] = [textAt(one, 'delegator'), textAt(one, 'validator')]
    return toJsonBytes({ delegation: await queryFullDelegation(rpc, delegator, validator) })
  }

  // gRPC queries are left unanswered: the node would answer them, but does not say whether
  // contracts may ask them.
  const delegator = textAt(request, 'staking', 'all_delegations', 'delegator')
  if (!delegator) return undefined
  const found = await queryDelegations(rpc, delegator)
  return toJsonBytes({
    delegations: found.map(({ validator, ...amount }) => ({ delegator, validator, amount })),
  })
}

/** One delegation, in the shape that wasmd gives a contract. Undefined if there is none. */
async function queryFullDelegation(rpc: Rpc, delegator: string, validator: string) {
  const pair = { 1: delegator, 2: validator }
  const answer = await nullWhen(['notFound'], moduleQuery(rpc, `${STAKING}/Delegation`, pair))
  if (!answer) return undefined
  const [rewards, redelegations] = await Promise.all([
    moduleQuery(rpc, '/cosmos.distribution.v1beta1.Query/DelegationRewards', pair),
    moduleList(rpc, `${STAKING}/Redelegations`, { 1: delegator }, 4),
  ])
  const amount = { denom: protobufText(answer, 1, 2, 1), amount: protobufText(answer, 1, 2, 2) }
  const isReceiving = redelegations.some((one) => protobufText(one, 1, 3) === validator.toLowerCase())
  return {
    delegator: protobufText(answer, 1, 1, 1),
    validator: protobufText(answer, 1, 1, 2),
    amount,
    accumulated_rewards: bytesFields(rewards, 1).map((coin) => ({
      denom: protobufText(coin, 1),
      amount: String(BigInt(protobufText(coin, 2)) / DECIMAL_ONE),
    })),
    can_redelegate: isReceiving ? { ...amount, amount: '0' } : amount,
  }
}
