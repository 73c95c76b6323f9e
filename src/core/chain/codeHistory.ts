import { moduleList } from './moduleQuery'
import { bytesField, uint64Field } from './protobuf'
import type { Rpc } from './rpc/createRpc'

/** `height` is absent where the chain does not say when the contract got this code. */
type CodeChange = { operation: 'instantiate' | 'migrate' | 'genesis'; codeId: string; height?: number }

/** Each code that a contract has had, oldest first. */
export async function queryCodeHistory(rpc: Rpc, address: string): Promise<CodeChange[]> {
  const entries = await moduleList(rpc, '/cosmwasm.wasm.v1.Query/ContractHistory', { 1: address }, 2)
  return entries.map((entry) => {
    const operation = uint64Field(entry, 1)
    return {
      operation: operation === 1n ? 'instantiate' : operation === 2n ? 'migrate' : 'genesis',
      codeId: String(uint64Field(entry, 2)),
      height: Number(uint64Field(bytesField(entry, 3), 1)) || undefined,
    }
  })
}
