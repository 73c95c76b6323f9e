import { jsonAt } from '../cosmos/json'
import {
  type ContractCode,
  type EntryPoint,
  type Host,
  Runaway,
  type Storage,
  VmError,
} from '../vm/bytecode/ContractCode'
import { toBytes, toJsonBytes, toText } from '../vm/sdk/bytes'

/** What one inference may take, whatever the bytecode does. Real contracts need a small part of each. */
export const INFERENCE_LIMITS = {
  calls: 5000,
  steps: 1_000_000_000,
  stepsACall: 20_000_000,
  milliseconds: 10_000,
  errorBytes: 20_000,
}

/** The inference has used up one of its limits. */
export class Exhausted extends Error {}

/** Whom a contract is called as and by, and what it finds around it. By default its storage is empty. */
export type Setting = {
  prefix: string
  self: string
  sender: string
  get?: Storage['get']
  query?: Host['query']
}

const NO_QUERIES = toJsonBytes({ error: { unsupported_request: { kind: 'inference' } } })

/** Calls a contract over and over, within limits, and keeps nothing that it writes. */
export class Prober {
  calls = 0
  private steps = 0
  private readonly deadline = Date.now() + INFERENCE_LIMITS.milliseconds

  constructor(
    private readonly code: ContractCode,
    private readonly setting: Setting,
  ) {}

  /** The error that the contract answers with. Empty where it succeeds, traps or runs away. */
  errorOf(entryPoint: EntryPoint, message: string, onAddress?: Host['onAddress']): string {
    const { calls, steps: most, stepsACall, errorBytes } = INFERENCE_LIMITS
    if (++this.calls > calls || this.steps > most || Date.now() > this.deadline) throw new Exhausted()
    const { prefix, self, sender, get = () => undefined, query = () => NO_QUERIES } = this.setting
    const storage: Storage = { get, set() {}, remove() {}, *scan() {} }
    const steps = { left: stepsACall }
    const block = { height: 1, time: `${Date.now()}000000`, chain_id: 'inference' }
    const args = [
      toJsonBytes({ block, transaction: { index: 0 }, contract: { address: self } }),
      ...(entryPoint === 'execute' || entryPoint === 'instantiate'
        ? [toJsonBytes({ sender, funds: [] })]
        : []),
      toBytes(message),
      ...(entryPoint === 'migrate' ? [toJsonBytes({ sender, old_migrate_version: null })] : []),
    ]
    try {
      const output = this.code.call(entryPoint, { storage, steps, prefix, query, onAddress }, args)
      const error = output.length > errorBytes ? undefined : jsonAt(JSON.parse(toText(output)), 'error')
      return typeof error === 'string' ? error : ''
    } catch (error) {
      if (error instanceof VmError || error instanceof Runaway || error instanceof SyntaxError) return ''
      throw error
    } finally {
      this.steps += stepsACall - steps.left
    }
  }
}
