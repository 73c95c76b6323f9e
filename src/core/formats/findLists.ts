import { isJsonObject, type Json, jsonAt, type JsonObject, sameJson } from '../cosmos/json'
import { joinPath, MSG_KINDS } from '../cosmos/msgShape'
import { integerAt, textAt } from '../cosmos/readJson'
import { ShapeError } from '../cosmos/readMessages'
import { Refusal, type Remark } from './Refusal'
import { asTyped } from './sdk/spellings'
import { openTxBytes } from './sdk/txBytes'

export type Item = { value: Json | undefined; path: string }

/** Messages as they were written, with the words around them. `isOption` marks one choice of several. */
type FoundList = { title?: string; description?: string; isOption?: boolean; items: Item[] }

/** `chainIds` are those that the input says it was made for. */
type FoundLists = { lists: FoundList[]; notes: Remark[]; chainIds: string[] }

/** Keys that hold a list: CosmWasm's, the SDK's, and those of DAO DAO's bulk import and prefill. */
const LISTS = ['msgs', 'messages', 'actions', 'actionData']
const OPTIONS = ['choices', 'options']

/** Keys that lead from a node's reply, a wallet's request or a propose message to a list. */
const WRAPPERS = [
  ...['data', 'proposals', 'proposal', 'propose', 'msg', ...OPTIONS],
  ...['result', 'txs', 'tx', 'tx_response', 'body', 'signed', 'signDoc', 'sign_doc'],
]
const BYTES = { tx: 'tx', tx_bytes: 'tx', txBytes: 'tx', bodyBytes: 'body', body_bytes: 'body' } as const
const ENVELOPE = /^\/cosmos\.tx\.v1beta1\.|\/StdTx$/

/** Finds every list of messages in some JSON, so that a harmless one cannot stand in front of a second. */
export function findLists(root: Json): FoundLists {
  const [notes, chainIds]: [Remark[], string[]] = [[], []]

  function walk(given: Json | undefined, path: string): FoundList[] {
    const value = unwrapEnvelope(given)
    if (Array.isArray(value)) {
      if (value.length > 0 && value.every(isOrdered)) return [{ items: inOrder(value, path) }]
      if (!value.some((item) => isWrapper(unwrapEnvelope(item)))) return [{ items: itemsOf(value, path) }]
      return value.flatMap((item, index) => walk(item, joinPath(path, index)))
    }
    if (!isWrapper(value)) return [{ items: [{ value, path }] }]
    notes.push(...notesOn(value))
    chainIds.push(...[value.chain_id, value.chainId].filter((id) => typeof id === 'string'))

    const words = {
      title: textAt(value, 'title'),
      description: textAt(value, 'description') ?? textAt(value, 'summary'),
    }
    const own = LISTS.filter((key) => value[key] !== undefined).map((key) => {
      const list = value[key]
      if (!Array.isArray(list)) throw new ShapeError({ path: joinPath(path, key), expected: 'list' })
      const isSorted = list.length > 0 && list.every(isOrdered)
      return { ...words, items: (isSorted ? inOrder : itemsOf)(list, joinPath(path, key)) }
    })
    const inner = WRAPPERS.filter(
      (key) => typeof value[key] === 'object' && value[key] !== null && !isRepeat(value, key),
    )
      .map((key) => ({ key, lists: walk(value[key], joinPath(path, key)) }))
      .flatMap(({ key, lists }) =>
        OPTIONS.includes(key) ? lists.map((list) => ({ ...list, isOption: true })) : lists,
      )
    const packed = Object.entries(BYTES).flatMap(([key, part]) => {
      const bytes = value[key]
      if (bytes === undefined || (key === 'tx' && typeof bytes !== 'string')) return []
      const body = openTxBytes(bytes, part)
      if (!body) throw new Refusal('txBytes', { path: joinPath(path, key) })
      return walk(body, joinPath(path, key))
    })
    const isPoll = own.length === 0 && words.title !== undefined && inner.some(({ isOption }) => isOption)
    const lists = [...(isPoll ? [{ ...words, items: [] }] : own), ...inner, ...packed]
    if (lists.length === 0) throw new ShapeError({ path: joinPath(path, 'msgs'), expected: 'list' })
    return lists
  }

  return { lists: walk(root, ''), notes, chainIds }
}

function unwrapEnvelope(value: Json | undefined): Json | undefined {
  const typed = asTyped(value)
  return typed && ENVELOPE.test(typed.type) ? typed.body : value
}

function isWrapper(value: Json | undefined): value is JsonObject {
  if (!isJsonObject(value) || MSG_KINDS.some((kind) => kind in value) || asTyped(value) || actionKeyOf(value))
    return false
  return [...LISTS, ...WRAPPERS, ...Object.keys(BYTES)].some((key) => key in value)
}

/** The kind of one of DAO DAO's actions. */
export function actionKeyOf(value: Json | undefined): string | undefined {
  return (
    textAt(value, 'actionKey') ?? (jsonAt(value, 'data') === undefined ? undefined : textAt(value, 'key'))
  )
}

/** A node's REST reply has its transaction twice. */
function isRepeat(reply: JsonObject, key: string): boolean {
  if (key !== 'tx_response' || reply.tx === undefined) return false
  const again = jsonAt(reply, key, 'tx', 'body')
  return again === undefined || sameJson(again, jsonAt(reply, 'tx', 'body'))
}

function itemsOf(list: Json[], path: string): Item[] {
  return list.map((value, index) => ({ value, path: joinPath(path, index) }))
}

function isOrdered(value: Json): boolean {
  return integerAt(value, 'order') !== undefined && jsonAt(value, 'msg') !== undefined
}

/** Astroport's assembly runs its messages by `order`, and not as they are listed. */
function inOrder(list: Json[], path: string): Item[] {
  const ranked = list.map((item, index) => ({
    order: Number(integerAt(item, 'order')),
    value: jsonAt(item, 'msg'),
    path: joinPath(joinPath(path, index), 'msg'),
  }))
  if (new Set(ranked.map(({ order }) => order)).size < list.length) throw new Refusal('repeatedOrder')
  return ranked.sort((a, b) => a.order - b.order)
}

/** What a transaction or a governance file has besides its messages. */
function notesOn(value: JsonObject): Remark[] {
  const [memo, deposit] = [textAt(value, 'memo'), textAt(value, 'deposit')]
  const failure = integerAt(value, 'tx_response', 'code') ?? integerAt(value, 'tx_result', 'code')
  return [
    ...(memo ? [{ key: 'formats.note.memo', values: { memo } }] : []),
    ...(deposit ? [{ key: 'formats.note.deposit', values: { deposit } }] : []),
    ...(failure ? [{ key: 'formats.note.failed' }] : []),
  ]
}
