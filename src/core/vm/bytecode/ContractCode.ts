export type Order = 'ascending' | 'descending'

export interface Storage {
  get(key: Uint8Array): Uint8Array | undefined
  set(key: Uint8Array, value: Uint8Array): void
  remove(key: Uint8Array): void
  /** The entries from `start` up to, but not including, `end`. */
  scan(
    start: Uint8Array | undefined,
    end: Uint8Array | undefined,
    order: Order,
  ): Generator<[Uint8Array, Uint8Array]>
}

/**
 * The computation that is left to a transaction or query. A step is a call or a turn of a
 * loop, more for long ones.
 */
export type Steps = { left: number }

export const MAX_STEPS = 500_000_000

/** What the chain offers a running contract. */
export interface Host {
  storage: Storage
  steps: Steps
  /** The bech32 prefix of the chain's addresses. */
  prefix: string
  /** Called with each address that the contract asks to have validated. */
  onAddress?(address: string): void
  /** Called with the contract's memory when the call ends, even if it was cut short. */
  onEnd?(memory: Uint8Array): void
  /** Takes a `QueryRequest` and gives a `SystemResult`, both as JSON. */
  query(request: Uint8Array): Uint8Array
}

export type EntryPoint = 'instantiate' | 'execute' | 'migrate' | 'sudo' | 'reply' | 'query'

/** Bytecode or a stand-in: the chain cannot tell which. Arguments and results are CosmWasm's JSON. */
export interface ContractCode {
  call(entryPoint: EntryPoint, host: Host, args: Uint8Array[]): Uint8Array
}

/** The contract did not return: it panicked, trapped or misused the host. */
export class VmError extends Error {}

export const missingExport = (name: EntryPoint) =>
  new VmError(`Error resolving Wasm function: Could not get export: Missing export ${name}`)

/** The contract computed for so long that it would have used any amount of gas. */
export class StepLimitError extends Error {}
