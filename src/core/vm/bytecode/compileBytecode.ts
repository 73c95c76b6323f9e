import { messageOf } from '../sdk/errors'
import { boundBytecode, STEPS_EXPORT } from './boundBytecode'
import {
  type ContractCode,
  type EntryPoint,
  type Host,
  missingExport,
  StepLimitError,
  VmError,
} from './ContractCode'
import { hostImports } from './hostImports'
import { Regions } from './Regions'

const REQUIRED_EXPORTS = ['memory', 'interface_version_8', 'allocate', 'deallocate']

/**
 * What the host's own work costs, roughly in proportion to its time. Each byte that it copies
 * is one more step.
 */
const STEPS = {
  instance: 50_000,
  page: 20_000,
  hostCall: 2000,
  signature: 1_000_000,
  signatures: 100_000_000,
}
const PAGE_BYTES = 65_536
/** The memory pages that the cost of an instance includes. A contract built from Rust starts with 17. */
const INCLUDED_PAGES = 32

/** Compiles a CosmWasm 1 or 2 contract, bounded in steps and memory. Throws a `VmError` for anything else. */
export function compileBytecode(bytecode: Uint8Array): ContractCode {
  const module = compile(bytecode)
  const exported = WebAssembly.Module.exports(module).map(({ name }) => name)
  const missing = REQUIRED_EXPORTS.find((name) => !exported.includes(name))
  if (missing) throw new VmError(`Wasm contract doesn't have required export: "${missing}"`)
  return { call: (entryPoint, host, args) => run(module, entryPoint, host, args) }
}

function compile(bytecode: Uint8Array): WebAssembly.Module {
  const original = new Uint8Array(bytecode)
  try {
    // Only valid code is rewritten, since invalid code could refer to the step counter. Invalid code is
    // compiled as it is, to get the engine's error.
    return new WebAssembly.Module(WebAssembly.validate(original) ? boundBytecode(original) : original)
  } catch (error) {
    throw new VmError(`Wasm bytecode could not be deserialized. Deserialization error: "${messageOf(error)}"`)
  }
}

/** Each call gets a fresh instance, so nothing but storage lasts between calls. */
function run(module: WebAssembly.Module, entryPoint: EntryPoint, host: Host, args: Uint8Array[]): Uint8Array {
  const { steps } = host
  let counter = { value: 0 }
  let settled = 0
  /** Charges this instance's steps to the shared budget, which nested queries also draw on. */
  function settle(cost: number) {
    steps.left -= settled - counter.value + cost + regions.copied
    regions.copied = 0
    counter.value = settled = Math.max(steps.left, -1)
    if (steps.left < 0) throw new StepLimitError()
  }
  const charged = ([name, hostFunction]: [string, unknown]) => [
    name,
    (...values: number[]) => {
      settle(costOf(name))
      return (hostFunction as (...values: number[]) => unknown)(...values)
    },
  ]

  let instance: WebAssembly.Instance | undefined
  const regions = new Regions(() => instance?.exports ?? {})
  try {
    const env = Object.fromEntries(Object.entries(hostImports(host, regions)).map(charged))
    instance = new WebAssembly.Instance(module, { env })
    counter = instance.exports[STEPS_EXPORT] as WebAssembly.Global
    settle(STEPS.instance)
    const entry = instance.exports[entryPoint]
    if (typeof entry !== 'function') throw missingExport(entryPoint)
    // `migrate` takes a third argument only from CosmWasm 2.2.
    const pointers = args.slice(0, entry.length).map((arg) => regions.pass(arg))
    return regions.read(entry(...pointers) as number)
  } catch (error) {
    // A stack overflow is a RangeError.
    const isFault = [WebAssembly.RuntimeError, WebAssembly.LinkError, RangeError].some(
      (type) => error instanceof type,
    )
    if (!isFault) throw error
    throw new VmError(`Error executing Wasm: Wasmer runtime error: RuntimeError: ${messageOf(error)}`)
  } finally {
    const memory = instance?.exports.memory
    const bytes = memory instanceof WebAssembly.Memory ? new Uint8Array(memory.buffer) : undefined
    if (bytes) host.onEnd?.(bytes)
    // Running out of steps shows as a trap too, and `settle` then throws the right error for it.
    settle(Math.max(0, (bytes?.length ?? 0) / PAGE_BYTES - INCLUDED_PAGES) * STEPS.page)
  }
}

function costOf(importName: string): number {
  if (importName.includes('batch')) return STEPS.signatures
  return /^(secp|ed25519)/.test(importName) ? STEPS.signature : STEPS.hostCall
}
