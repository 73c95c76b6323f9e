import type { Chain, CommittedTx } from '../node/Chain'
import type { ChainEvent } from '../../core/vm/sdk/context'
import { RpcError } from './RpcError'

interface Condition {
  /** An event's type and an attribute's key, joined by a dot. */
  tag: string
  accepts(value: string): boolean
}

const CONDITION =
  /\s*([\w.\-/]+)\s*(?:(EXISTS)|(CONTAINS|=)\s*'([^']*)'|(<=|>=|<|>|=)\s*(\d+))\s*(AND\s+(?=\S)|$)/y

/** The transactions that match a CometBFT query, oldest first. */
export function searchTxs(chain: Chain, query: string): CommittedTx[] {
  const conditions = parseQuery(query)
  const onTx = conditions.filter(({ tag }) => tag === 'tx.height' || tag === 'tx.hash')
  const onEvent = conditions.filter((condition) => !onTx.includes(condition))
  return [...chain.txs.values()].filter(
    ({ hash, height, result }) =>
      onTx.every(({ tag, accepts }) =>
        tag === 'tx.height' ? accepts(String(height)) : accepts(hash) || accepts(hash.toLowerCase()),
      ) && result.events.some((event) => onEvent.every((condition) => meets(event, condition))),
  )
}

function meets({ type, attributes }: ChainEvent, { tag, accepts }: Condition): boolean {
  return attributes.some(({ key, value }) => `${type}.${key}` === tag && accepts(value))
}

function parseQuery(query: string): Condition[] {
  const conditions: Condition[] = []
  let position = 0
  do {
    CONDITION.lastIndex = position
    const match = CONDITION.exec(query)
    if (!match) throw new RpcError('internal', `failed to parse query: offset ${position}: invalid condition`)
    const [, tag = '', exists, textOperator, text = '', numberOperator = '', number = '0'] = match
    if (exists) conditions.push({ tag, accepts: () => true })
    else if (textOperator === '=') conditions.push({ tag, accepts: (value) => value === text })
    else if (textOperator) conditions.push({ tag, accepts: (value) => value.includes(text) })
    else conditions.push({ tag, accepts: (value) => compare(value, numberOperator, BigInt(number)) })
    position = CONDITION.lastIndex
  } while (position < query.length)
  return conditions
}

function compare(value: string, operator: string, bound: bigint): boolean {
  if (!/^\d+$/.test(value)) return false
  if (BigInt(value) === bound) return operator.includes('=')
  return operator.includes(BigInt(value) < bound ? '<' : '>')
}
