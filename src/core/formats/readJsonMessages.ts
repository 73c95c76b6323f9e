import type { CosmosMsg } from '../cosmos/cosmosMsg'
import { type Json, jsonAt } from '../cosmos/json'
import { checkLimit } from '../cosmos/limits'
import { MSG_KINDS } from '../cosmos/msgShape'
import { objectAt } from '../cosmos/readJson'
import { readMessage } from '../cosmos/readMessages'
import { actionKeyOf, findLists, type Item } from './findLists'
import { queryImportScope } from './ImportScope'
import type { InputScope, MessageGroup, Messages } from './Input'
import { Refusal, type Remark } from './Refusal'
import type { Signed } from './sdk/readTyped'
import { asTyped } from './sdk/spellings'

type Read = { msgs: CosmosMsg[]; signed?: Signed; unread?: string[] }

/** Reads the messages in JSON from any tool. The node is asked only about DAO DAO's actions. */
export async function readJsonMessages(scope: InputScope, json: Json): Promise<Messages> {
  const { lists, notes, chainIds } = findLists(json)
  // Count an empty group as one, since it still takes a place on the page.
  checkLimit(
    'messages',
    lists.reduce((count, { items }) => count + Math.max(items.length, 1), 0),
  )
  const readItem = await itemReader(
    scope,
    lists.flatMap(({ items }) => items),
  )
  const read = lists.map(({ items, ...words }) => ({ words, items: items.map(readItem) }))
  const groupsOf = (msgsOf: (item: Read) => CosmosMsg[]): MessageGroup[] =>
    read.map(({ words, items }) => ({ ...words, msgs: items.flatMap(msgsOf) }))

  const all = read.flatMap(({ items }) => items)
  const unread = [...new Set(all.flatMap((item) => item.unread ?? []))]
  const signers = [...new Set(all.flatMap(({ signed }) => signed?.signer || []))].filter(
    (one) => one !== scope.sender,
  )
  const more: Remark[] = [
    ...[...new Set(chainIds)]
      .filter((id) => id !== scope.chain.chainId)
      .map((chainId) => ({ key: 'formats.note.otherChain', values: { chainId } })),
    ...(unread.length > 0 ? [{ key: 'formats.note.unread', values: { fields: unread.join(', ') } }] : []),
    ...(scope.sender ? [] : signers.map((address) => ({ key: 'formats.note.signer', values: { address } }))),
  ]
  const messages = { groups: groupsOf(({ msgs }) => msgs), notes: [...notes, ...more] }
  if (!scope.sender || signers.length === 0) return messages

  const leftovers = all.flatMap(({ signed }, index) =>
    (signed?.resent?.places ?? []).map((path) => ({
      number: index + 1,
      path,
      address: signed?.signer ?? '',
    })),
  )
  const groups = groupsOf(({ msgs, signed }) => (signed?.resent ? [signed.resent.msg] : msgs))
  return { ...messages, resent: { signers, groups, leftovers } }
}

/** The protobuf codecs are large, so only an input that needs them fetches them. */
async function itemReader(scope: InputScope, items: Item[]): Promise<(item: Item) => Read> {
  const actionOf = (value: Json | undefined) => {
    const key = MSG_KINDS.some((kind) => jsonAt(value, kind) !== undefined) ? undefined : actionKeyOf(value)
    return key === undefined ? undefined : { key, data: objectAt(value, 'data') ?? {} }
  }
  const actions = items.flatMap(({ value }) => actionOf(value) ?? [])
  const sdk = items.some(({ value }) => asTyped(value)) ? await import('./sdk/readTyped') : undefined
  const daoDao = actions.length > 0 ? await import('./daoDao/readAction') : undefined
  const known = daoDao && (await queryImportScope(scope, scope.sender, daoDao.needsOf(actions)))

  return ({ value, path }) => {
    const [typed, action] = [asTyped(value), actionOf(value)]
    const signed = typed && sdk?.readTyped(typed, path, scope.sender)
    if (signed) return { msgs: [signed.msg], signed }
    if (!action || !known) return { msgs: [readMessage(value, path)] }
    try {
      return daoDao.readAction(action, known)
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      throw new Refusal('daoDao.action', { key: action.key, path: path || '1' }, [
        error.remark,
        ...error.details,
      ])
    }
  }
}
