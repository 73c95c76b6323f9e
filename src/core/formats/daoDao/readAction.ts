import type { CosmosMsg } from '../../cosmos/cosmosMsg'
import { errorMessage } from '../../cosmos/errorMessage'
import { isJsonObject, type Json, type JsonObject } from '../../cosmos/json'
import { readMessage } from '../../cosmos/readMessages'
import type { ImportScope, WantedFacts } from '../ImportScope'
import { Refusal } from '../Refusal'
import { readTyped } from '../sdk/readTyped'
import { asTyped } from '../sdk/spellings'
import { ActionData, plainName } from './ActionData'
import { BUILDERS } from './builders'
import { knownActionKey } from './keys'

export type DaoDaoAction = { key: string; data: JsonObject }

/**
 * The messages of one of DAO DAO's actions, and the fields that they have no place for. Throws a `Refusal`.
 */
export function readAction(
  { key, data: fields }: DaoDaoAction,
  scope: ImportScope,
): { msgs: CosmosMsg[]; unread: string[] } {
  const known = knownActionKey(key)
  if (!known) throw new Refusal('daoDao.unknownAction', { key, keys: Object.keys(BUILDERS).join(', ') })
  const data = new ActionData(fields, scope)
  // Refuse an action for another chain or account: DAO DAO wraps those in ways that depend on its own set-up.
  for (const field of ['chainId', 'fromChainId', 'toChainId']) {
    const chainId = data.optional(field) ?? scope.chainId
    if (chainId !== scope.chainId) throw new Refusal('daoDao.otherChain', { chainId: String(chainId) })
  }
  for (const field of ['from', 'sender']) {
    const account = data.optional(field) ?? scope.sender
    if (scope.sender && account !== scope.sender)
      throw new Refusal('daoDao.otherAccount', { account: String(account) })
  }
  try {
    const msgs = [BUILDERS[known](data)].flat().map((msg) => {
      const typed = asTyped(msg)
      return typed ? readTyped(typed, '', scope.sender).msg : readMessage(msg, '')
    })
    return { msgs, unread: data.unread() }
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal('daoDao.message', { reason: errorMessage(error) })
  }
}

/** What must be asked of the chain before these can be read. */
export function needsOf(actions: DaoDaoAction[]): WantedFacts {
  return {
    denoms: [...new Set(actions.flatMap(({ data }) => denomsIn(data)))],
    staking: actions.some(({ key }) => knownActionKey(key) === 'manageStaking'),
  }
}

function denomsIn(value: Json | undefined): string[] {
  if (!isJsonObject(value) && !Array.isArray(value)) return []
  return Object.entries(value).flatMap(([name, field]) =>
    plainName(name) === 'denom' && typeof field === 'string' ? [field.trim()] : denomsIn(field),
  )
}
