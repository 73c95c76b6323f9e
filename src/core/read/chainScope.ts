import { queryPredictedAddress } from '../chain/queryPredictedAddress'
import type { Rpc } from '../chain/rpc/createRpc'
import { askContract, queryContractVersion } from '../chain/wasm'
import { isAddress } from '../cosmos/address'
import { isBase64 } from '../cosmos/isBase64'
import type { Scope } from './ActionSpec'

type Questions = Omit<Scope, 'remote'>

export function chainScope(rpc: Rpc): Questions {
  return {
    contractName: async (address) => (await queryContractVersion(rpc, address))?.contract ?? '',
    query: (contract, msg) => askContract(rpc, contract, msg),
    predictAddress: (codeId, creator, salt) => queryPredictedAddress(rpc, codeId, creator, salt),
  }
}

/**
 * A `Scope` that asks only about addresses with this prefix. An empty prefix means another chain, where
 * nothing is asked.
 */
export function scopeAt(prefix: string, { contractName, query, predictAddress }: Questions): Scope {
  return {
    remote: prefix === '',
    contractName: async (address) => (isAddress(address, prefix) ? contractName(address) : ''),
    query: async (contract, msg) => (isAddress(contract, prefix) ? query(contract, msg) : null),
    predictAddress: async (codeId, creator, salt) =>
      predictAddress && isAddress(creator, prefix) && isBase64(salt)
        ? predictAddress(codeId, creator, salt)
        : null,
  }
}
