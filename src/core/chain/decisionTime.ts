import { type Json, jsonAt, wholeNumberDigits } from '../cosmos/json'
import type { Rpc } from './rpc/createRpc'
import { askContract } from './wasm'

/** Slower than nearly any chain, so that a period in blocks is not underestimated. */
const SECONDS_A_BLOCK = 8

/** The longest that a DAO can take from proposing to being free to execute: a vote and its timelock, in seconds. */
export async function queryDecisionSeconds(rpc: Rpc, dao: string): Promise<number> {
  const ask = (address: string, query: Json) => askContract(rpc, address, query)
  const listed = await ask(dao, { proposal_modules: {} })
  // A v1 core lists bare addresses, and a multisig is its own proposal module.
  const modules = Array.isArray(listed)
    ? listed.map((module) => String(jsonAt(module, 'address') ?? module))
    : [dao]
  const configs = await Promise.all(modules.map((module) => ask(module, { config: {} })))
  return Math.max(
    0,
    ...configs.map(
      (config) =>
        seconds(jsonAt(config, 'max_voting_period')) + seconds(jsonAt(config, 'veto', 'timelock_duration')),
    ),
  )
}

function seconds(duration: Json | undefined): number {
  const count = (unit: string) => Number(wholeNumberDigits(jsonAt(duration, unit)) ?? 0)
  return count('time') + count('height') * SECONDS_A_BLOCK
}
