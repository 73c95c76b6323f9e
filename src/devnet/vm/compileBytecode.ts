import { messageOf } from '../sdk/errors'
import { type ContractCode, type EntryPoint, type Host, VmError } from './ContractCode'
import { hostImports } from './hostImports'
import { Regions } from './Regions'
import { withWatchdog } from './watchdog'

const REQUIRED_EXPORTS = ['memory', 'interface_version_8', 'allocate', 'deallocate']

/** Compiles a CosmWasm 1 or 2 contract. Throws a `VmError` for anything else. */
export function compileBytecode(bytecode: Uint8Array): ContractCode {
  const module = compile(bytecode)
  const exported = WebAssembly.Module.exports(module).map(({ name }) => name)
  const missing = REQUIRED_EXPORTS.find((name) => !exported.includes(name))
  if (missing) throw new VmError(`Wasm contract doesn't have required export: "${missing}"`)
  return { call: (entryPoint, host, args) => withWatchdog(() => run(module, entryPoint, host, args)) }
}

function compile(bytecode: Uint8Array): WebAssembly.Module {
  try {
    return new WebAssembly.Module(new Uint8Array(bytecode))
  } catch (error) {
    throw new VmError(`Wasm bytecode could not be deserialized. Deserialization error: "${messageOf(error)}"`)
  }
}

/** Each call gets a fresh instance, so nothing but storage lasts between calls. */
function run(module: WebAssembly.Module, entryPoint: EntryPoint, host: Host, args: Uint8Array[]): Uint8Array {
  try {
    const regions = new Regions(() => instance.exports)
    const instance: WebAssembly.Instance = new WebAssembly.Instance(module, {
      env: hostImports(host, regions),
    })
    const entry = instance.exports[entryPoint]
    if (typeof entry !== 'function') {
      throw new VmError(`Error resolving Wasm function: Could not get export: Missing export ${entryPoint}`)
    }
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
  }
}
