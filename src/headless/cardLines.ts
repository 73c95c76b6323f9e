import type { i18n } from 'i18next'
import { isBaseUnits } from '../core/cosmos/amount'
import { durationText } from '../core/cosmos/durationText'
import { nanosToMillis } from '../core/cosmos/expiration'
import { isJsonObject, type Json, type JsonObject, stringifyJson } from '../core/cosmos/json'
import { textAt } from '../core/cosmos/readJson'
import { undescribedToken } from '../core/cosmos/token'
import type { MsgNode } from '../core/read/MsgNode'
import { statedTransfers } from '../core/read/transfers'
import type { Review } from '../core/review/Review'
import { amountText } from '../core/review/reviewText'
import { inert } from './markdown'

export function actionLabel(words: i18n, key: string): string {
  return words.t(`actions.${key}.about.label`, key)
}

/** Cards as a Markdown list: each action's label, and every leaf of its data, with units. */
export function cardLines(words: i18n, review: Review, nodes: MsgNode[]): string[] {
  return nodes.flatMap((node, index) => {
    const { reading, passedOver, where } = node
    const there = readAbroad(review, node)
    const children = there?.nodes ?? node.children
    const [first] = children
    const body = [
      ...passedOver.map(
        (key) => `- The action ${inert(key)} was passed over: it is written as hooks, which need a page.`,
      ),
      ...fieldLines(words, review, node, reading.data as JsonObject),
      ...(first
        ? [`- ${NESTED[there ? 'remote' : first.where.kind]} ${inert(first.sender || 'an unknown sender')}:`]
        : []),
      ...indent(
        cardLines(
          words,
          there?.review ??
            (where.kind === 'remote' || first?.where.kind === 'remote' ? { ...review, tokens: {} } : review),
          children,
        ),
        2,
      ),
    ]
    const number = `${index + 1}. `
    return [`${number}**${inert(actionLabel(words, reading.key))}**`, ...indent(body, number.length)]
  })
}

/**
 * The messages that a node carries as they were read on their own chain, with the review that
 * knows its tokens.
 */
function readAbroad(
  { abroad }: Review,
  { children }: MsgNode,
): { review: Review; nodes: MsgNode[] } | undefined {
  const carried = children.flatMap(({ path, msgs }) =>
    msgs.map((_, rank) => [...path.slice(0, -1), (path.at(-1) ?? 0) + rank].join()),
  )
  for (const { paths, review } of abroad?.runs.flatMap(({ attempts }) => attempts) ?? []) {
    const nodes = review.tree.filter(({ path: [position = 0] }) =>
      carried.includes(paths[position]?.join() ?? ''),
    )
    if (nodes.length > 0 && nodes.flatMap(({ msgs }) => msgs).length === carried.length)
      return { review, nodes }
  }
  return undefined
}

const NESTED = {
  here: 'Sent by',
  proposed: 'Only proposed, to be sent by',
  remote: 'Sent on another chain by',
}

const indent = (lines: string[], by: number) => lines.map((line) => ' '.repeat(by) + line)

function fieldLines(words: i18n, review: Review, node: MsgNode, data: JsonObject): string[] {
  const labelOf = (name: string) => {
    const id = [`actions.${node.reading.key}.${name}`, `actions.shared.${name}`].find(
      (one) =>
        /^\w+$/.test(name) && words.exists(one) && typeof words.t(one, { returnObjects: true }) === 'string',
    )
    return inert(id && !words.t(id).includes('{{') ? words.t(id) : name)
  }

  function amountOf(amount: string, siblings: JsonObject): string {
    const stated = statedTransfers(node.steps).filter((transfer) => String(transfer.amount) === amount)
    const denom = textAt(siblings, 'denom') || (stated.length === 1 ? stated[0]?.token.denom : undefined)
    if (!denom) return `${amount} base units`
    const known = Object.hasOwn(review.tokens, denom) ? review.tokens[denom]?.token : undefined
    return amountText(words, amount, known ?? undescribedToken({ type: 'native', denom }))
  }

  function leafText(name: string, value: Json, siblings: JsonObject): string | undefined {
    if (name === 'amount' && isBaseUnits(value)) return amountOf(value, siblings)
    const [unit, count, at] = [textAt(value, 'unit'), textAt(value, 'count'), textAt(value, 'at')]
    if ((unit === 'time' || unit === 'height') && count) return durationText(words.t, 'en', { unit, count })
    if (textAt(value, 'kind') === 'at_time' && isBaseUnits(at))
      return new Date(nanosToMillis(at)).toISOString()
    if (isJsonObject(value) || Array.isArray(value)) return undefined
    // JSON that a field holds as text is laid out for a form, and here takes one line.
    return typeof value === 'string'
      ? value.replace(/^[[{][^]*/, (json) => json.replace(/\n */g, ' '))
      : stringifyJson(value)
  }

  const isEmpty = (value: Json | undefined) =>
    value === '' || (value ?? null) === null || (Array.isArray(value) && value.length === 0)
  const entries = Object.entries(data).filter(
    ([, value]) => !(node.children.length > 0 && isJsonObject(value) && 'msgs' in value),
  )
  const empty = entries.filter(([, value]) => isEmpty(value)).map(([name]) => labelOf(name))
  const lines = entries.flatMap(([name, value = null]) => {
    if (isEmpty(value)) return []
    const text = leafText(name, value, data)
    if (text !== undefined) return [`- ${labelOf(name)}: ${inert(text)}`]
    const inner = Array.isArray(value) ? Object.fromEntries(value.map((item, at) => [at + 1, item])) : value
    return [`- ${labelOf(name)}:`, ...indent(fieldLines(words, review, node, inner as JsonObject), 2)]
  })
  return empty.length > 0 ? [...lines, `- Left empty: ${empty.join(', ')}`] : lines
}
