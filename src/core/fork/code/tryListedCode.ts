import type { Client } from '../../chain/client'
import type { CosmosMsg } from '../../cosmos/cosmosMsg'
import { rehearse } from '../rehearse'

/**
 * `other`: the code creates a contract that calls itself `found`, but the chain's settings
 * list it as `listed`.
 */
export type CodeTrial =
  | { name: 'matches' }
  | { name: 'other'; codeId: string; listed: string; found: string }
  | { name: 'fails' | 'untried'; reason: string }

/**
 * Runs messages on a fork, to see that each code id of the chain's list makes the contract
 * that it is listed as.
 */
export async function tryListedCode(client: Client, sender: string, msgs: CosmosMsg[]): Promise<CodeTrial> {
  const rehearsal = await rehearse(client, { msgs, sender, stage: { name: 'draft' } })
  if (rehearsal.status === 'unavailable')
    return { name: 'untried', reason: rehearsal.detail || rehearsal.cause }
  if (rehearsal.disagreement) return { name: 'untried', reason: rehearsal.disagreement.detail }
  const { outcome } = rehearsal.now
  if (outcome.name === 'fails') return { name: 'fails', reason: outcome.reason }
  if (outcome.name === 'stops') return { name: 'untried', reason: outcome.what }

  const listed = Object.entries(client.chain.codeIds ?? {})
  for (const { codeId, name: found = '', isNew } of Object.values(rehearsal.contracts)) {
    const names = listed.filter(([, id]) => String(id) === codeId).map(([name]) => name)
    if (isNew && !names.includes(found)) return { name: 'other', codeId, listed: names.join(', '), found }
  }
  return { name: 'matches' }
}
