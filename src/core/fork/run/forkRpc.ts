import { QueryError } from '../../chain/errors'
import { encodeRequest, textAt as protobufText } from '../../chain/moduleQuery'
import { bytesField } from '../../chain/protobuf'
import type { Rpc } from '../../chain/rpc/createRpc'
import { textAt } from '../../cosmos/readJson'
import { normalizeAddress } from '../../vm/sdk/address'
import { fromHex, toBase64 } from '../../vm/sdk/bytes'
import type { Context } from '../../vm/sdk/context'
import { toChainError } from '../../vm/sdk/gas'
import { getContract } from '../../vm/wasm/contracts'
import { queryRaw, querySmart } from '../../vm/wasm/querier'
import type { Fork, World } from '../Fork'
import { Tracer } from './Tracer'

const SERVICE = '/cosmwasm.wasm.v1.Query/'

function answer(context: Context, path: string, request: Uint8Array) {
  if (!path.startsWith(SERVICE)) throw new QueryError(6, 'unknown query path')
  const contract = getContract(context, normalizeAddress(protobufText(request, 1), context.platform.prefix))
  const { address, codeId, creator, admin, label } = contract
  switch (path.slice(SERVICE.length)) {
    case 'SmartContractState':
      return encodeRequest({ 1: querySmart(context, address, bytesField(request, 2)) })
    case 'RawContractState':
      return encodeRequest({ 1: queryRaw(context, address, bytesField(request, 2)) })
    case 'ContractInfo':
      return encodeRequest({ 1: address, 2: { 1: BigInt(codeId), 2: creator, 3: admin, 4: label } })
  }
  throw new QueryError(6, 'unknown query path')
}

/**
 * An `Rpc` that answers contract queries from a state of the fork. Code that reads a DAO from a node can then
 * read it as it would be after the proposal.
 */
export function forkRpc(fork: Fork, world: World): Rpc {
  const respond = (params: object) => {
    const context = fork.context(world, new Tracer().hooks)
    try {
      const value = answer(context, textAt(params, 'path') ?? '', fromHex(textAt(params, 'data') ?? ''))
      return { code: 0, value: toBase64(value.finish()), height: world.block.height }
    } catch (error) {
      const { code, message } = toChainError(error)
      return { code, log: message }
    }
  }
  return {
    chainId: world.block.chainId,
    call: async (_method, params) => ({ response: await fork.settle(() => respond(params)) }),
    connection: () => ({ status: 'connected', endpoint: '' }),
    subscribe: () => () => undefined,
  }
}
