import { durationSeconds } from '../cosmos/expiration'
import { type Json, jsonAt } from '../cosmos/json'
import type { Rpc } from './rpc/createRpc'
import { askContract } from './wasm'

/**
 * The longest that a DAO can take from proposing to being free to execute: a vote and its
 * timelock, in seconds.
 */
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
        durationSeconds(jsonAt(config, 'max_voting_period')) +
        durationSeconds(jsonAt(config, 'veto', 'timelock_duration')),
    ),
  )
}
