import type { Coin } from '../cosmos/coin'
import { type Json, jsonAt } from '../cosmos/json'
import {
  type ContractCode,
  type EntryPoint,
  type Host,
  StepLimitError,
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

/** Thrown once the inference has used up one of its limits. */
export class InferenceLimitError extends Error {}

/**
 * The surroundings of a trial call: the contract's address, the sender, funds and state.
 * Storage is empty by default.
 */
export type CallEnvironment = {
  prefix: string
  self: string
  sender: string
  funds?: Coin[]
  get?: Storage['get']
  query?: Host['query']
}

/** What a contract did in one call. */
export type ProbeOutcome = {
  /** The contract's error. Empty if it succeeded, trapped or ran out of steps. */
  error: string
  /** What it answered, where it succeeded. */
  result?: Json
  /** The texts that it asked to have checked as addresses. */
  checked: string[]
  queries: Uint8Array[]
  writes: [key: Uint8Array, value: Uint8Array][]
  memory?: Uint8Array
}

const NO_QUERIES = toJsonBytes({ error: { unsupported_request: { kind: 'inference' } } })
const MOST_NOTED = 100

/** Calls a contract over and over, within limits, and keeps nothing that it writes. */
export class Prober {
  calls = 0
  private steps = 0
  private readonly deadline = Date.now() + INFERENCE_LIMITS.milliseconds

  constructor(
    private readonly code: ContractCode,
    private readonly setting: CallEnvironment,
  ) {}

  /** `changes` override the setting for this call only. */
  call(entryPoint: EntryPoint, message: string, changes?: Partial<CallEnvironment>): ProbeOutcome {
    const { calls, steps: most, stepsACall, errorBytes } = INFERENCE_LIMITS
    if (++this.calls > calls || this.steps > most || Date.now() > this.deadline)
      throw new InferenceLimitError()
    const { prefix, self, sender, funds = [], get, query } = { ...this.setting, ...changes }
    const outcome: ProbeOutcome = { error: '', checked: [], queries: [], writes: [] }
    const note = <Item>(list: Item[], item: Item) => void (list.length < MOST_NOTED && list.push(item))
    const host: Host = {
      prefix,
      steps: { left: stepsACall },
      storage: {
        get: (key) => get?.(key),
        set: (key, value) => note(outcome.writes, [key, value]),
        remove() {},
        *scan() {},
      },
      query(request) {
        note(outcome.queries, request)
        return query?.(request) ?? NO_QUERIES
      },
      onAddress: (address) => note(outcome.checked, address),
      onEnd: (memory) => (outcome.memory = memory),
    }
    const block = { height: 1, time: `${Date.now()}000000`, chain_id: 'inference' }
    const args = [
      toJsonBytes({ block, transaction: { index: 0 }, contract: { address: self } }),
      ...(entryPoint === 'execute' || entryPoint === 'instantiate' ? [toJsonBytes({ sender, funds })] : []),
      toBytes(message),
      ...(entryPoint === 'migrate' ? [toJsonBytes({ sender, old_migrate_version: null })] : []),
    ]
    try {
      const output = this.code.call(entryPoint, host, args)
      const answer = output.length > errorBytes ? null : (JSON.parse(toText(output)) as Json)
      const error = jsonAt(answer, 'error')
      return { ...outcome, error: typeof error === 'string' ? error : '', result: jsonAt(answer, 'ok') }
    } catch (error) {
      if (error instanceof VmError || error instanceof StepLimitError || error instanceof SyntaxError)
        return outcome
      throw error
    } finally {
      this.steps += stepsACall - host.steps.left
    }
  }
}
