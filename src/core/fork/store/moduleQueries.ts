import { isQueryError, QueryError } from '../../chain/errors'
import type { Rpc } from '../../chain/rpc/createRpc'
import { queryDelegations, queryStakingDenom } from '../../chain/staking'
import { fromBase64Json, toBase64Json } from '../../cosmos/base64Json'
import { type Json, jsonAt } from '../../cosmos/json'
import { textAt } from '../../cosmos/readJson'
import { toJsonBytes } from '../../vm/sdk/bytes'

/** The table in which a fork keeps the node's answers to contracts' queries of chain modules. */
export const MODULE_QUERY = 'query'

export const moduleQueryKey = (request: Json) => `${MODULE_QUERY}/${toBase64Json(request)}`

/** The answer to a contract's `QueryRequest`, given in base64. Undefined where the node cannot be asked for it. */
export async function askModule(rpc: Rpc, encoded: string): Promise<Uint8Array | undefined> {
  const opened = fromBase64Json(encoded)
  try {
    return await ask(rpc, 'value' in opened ? opened.value : null)
  } catch (error) {
    // How the chain would word this refusal to a contract is not known.
    if (error instanceof QueryError && !isQueryError(error, 'pruned')) return undefined
    throw error
  }
}

async function ask(rpc: Rpc, request: Json): Promise<Uint8Array | undefined> {
  if (jsonAt(request, 'staking', 'bonded_denom')) return toJsonBytes({ denom: await queryStakingDenom(rpc) })

  // A node would answer a gRPC query too, but it does not say whether the chain lets a contract ask that.
  const delegator = textAt(request, 'staking', 'all_delegations', 'delegator')
  if (!delegator) return undefined
  const found = await queryDelegations(rpc, delegator)
  return toJsonBytes({
    delegations: found.map(({ validator, ...amount }) => ({ delegator, validator, amount })),
  })
}
