import { toJsonBytes } from '../sdk/bytes'
import type { Context } from '../sdk/context'
import { ChainError, type ErrorKind } from '../sdk/errors'
import { GAS } from '../sdk/gas'
import { string } from '../serde/scalars'
import { oneOf, readJson, type SerdeShape, SerdeError } from '../serde/shapes'
import { type EntryPoint, type Host, StepLimitError, VmError } from '../bytecode/ContractCode'
import { getCode, loadCode } from './codes'
import { type Contract, contractStorage } from './contracts'

const FAILURES: Record<EntryPoint, ErrorKind> = {
  instantiate: 'instantiateFailed',
  execute: 'executeFailed',
  sudo: 'executeFailed',
  reply: 'executeFailed',
  migrate: 'migrateFailed',
  query: 'queryFailed',
}

/** Runs one entry point, with `env` before `args`, and reads what it returns as `shape`. */
export function callContract<T>(
  context: Context,
  contract: Contract,
  entryPoint: EntryPoint,
  args: Uint8Array[],
  shape: SerdeShape<T>,
): T {
  const { gas, loadedCode } = context
  const info = getCode(context, contract.codeId)
  const isLoaded = entryPoint === 'reply' || loadedCode?.has(info.checksum)
  gas.consume(isLoaded ? GAS.reloadContract : GAS.loadContract, `Loading CosmWasm module: ${entryPoint}`)
  loadedCode?.add(info.checksum)

  try {
    const host = createHost(context, contract, entryPoint)
    const output = loadCode(context, info).call(entryPoint, host, [createEnv(context, contract), ...args])
    const bytes = args.reduce((sum, arg) => sum + arg.length, output.length)
    gas.consume(GAS.contractByte * bytes, 'wasm contract')

    const result = readJson(oneOf({ ok: shape, error: string }), output)
    if ('ok' in result) return result.ok
    throw Object.assign(new ChainError(FAILURES[entryPoint], result.error), { isContractsOwn: true })
  } catch (error) {
    if (error instanceof StepLimitError) gas.consume(gas.remaining + 1, 'wasm contract')
    if (error instanceof VmError || error instanceof SerdeError) {
      throw new ChainError('vm', `Error calling the VM: ${error.message}`)
    }
    throw error
  }
}

function createEnv({ block, platform }: Context, { address }: Contract): Uint8Array {
  return toJsonBytes({
    block: {
      height: block.height,
      time: String(BigInt(block.time) * 1_000_000n + BigInt(block.nanos ?? 0)),
      chain_id: block.chainId,
    },
    transaction: platform.isBetweenTransactions ? null : { index: 0 },
    contract: { address },
  })
}

function createHost(context: Context, { address }: Contract, entryPoint: EntryPoint): Host {
  const storage = contractStorage(context, address)
  const refuseWrite = () => {
    throw new VmError('Must not call a writing storage function in this context.')
  }
  return {
    storage: entryPoint === 'query' ? { ...storage, set: refuseWrite, remove: refuseWrite } : storage,
    steps: context.steps,
    prefix: context.platform.prefix,
    query: (request) => context.keeper.answerContractQuery(context, request),
  }
}
