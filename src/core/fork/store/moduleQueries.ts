import { isQueryError, QueryError } from '../../chain/errors'
import { abciQuery } from '../../chain/rpc/abciQuery'
import type { Rpc } from '../../chain/rpc/createRpc'
import { queryDelegations, queryStakingDenom } from '../../chain/staking'
import { fromBase64Json, toBase64Json } from '../../cosmos/base64Json'
import { type Json, jsonAt } from '../../cosmos/json'
import { textAt } from '../../cosmos/readJson'
import { fromBase64, toJsonBytes } from '../../vm/sdk/bytes'

/** The table in which a fork keeps the node's answers to contracts' queries of chain modules. */
export const MODULE_QUERY = 'query'

/** Of the modules that the fork runs itself, the node would describe the state before the list. */
const PASSED_ON = /^\/(?!cosmwasm\.|cosmos\.bank\.)[\w.]+\.Query\/\w+$/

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

  const delegator = textAt(request, 'staking', 'all_delegations', 'delegator')
  if (delegator) {
    const found = await queryDelegations(rpc, delegator)
    return toJsonBytes({
      delegations: found.map(({ validator, ...amount }) => ({ delegator, validator, amount })),
    })
  }

  const path = textAt(request, 'grpc', 'path') ?? ''
  if (!PASSED_ON.test(path)) return undefined
  const finish = () => fromBase64(textAt(request, 'grpc', 'data') ?? '')
  return abciQuery(rpc, { path, request: { finish }, decode: (bytes) => bytes })
}
