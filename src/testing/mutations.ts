import { addressPrefix, exampleAddress, isAddress } from '../core/cosmos/address'
import { fromBase64Json, toBase64Json } from '../core/cosmos/base64Json'
import { isJsonObject, type Json, parseJson, stringifyJson } from '../core/cosmos/json'
import { joinPath } from '../core/cosmos/msgShape'

type Mutation = { change: string; value: Json }

/**
 * Every copy of `value` with one leaf changed, one key added or one list item repeated,
 * inside base64 JSON too.
 */
export function mutations(value: Json | undefined, path = ''): Mutation[] {
  const within = (inner: Json | undefined, innerPath: string, rebuild: (changed: Json) => Json) =>
    mutations(inner, innerPath).map(({ change, value: changed }) => ({ change, value: rebuild(changed) }))

  if (Array.isArray(value)) {
    const items = value.flatMap((item, index) =>
      within(item, joinPath(path, index), (changed) => value.with(index, changed)),
    )
    return [...items, { change: `an item added to ${path}`, value: [...value, value[0] ?? 'added'] }]
  }
  if (isJsonObject(value)) {
    const fields = Object.entries(value).flatMap(([key, field]) =>
      within(field, joinPath(path, key), (changed) => ({ ...value, [key]: changed })),
    )
    return [...fields, { change: `a key added to ${path}`, value: { ...value, added: 'hidden' } }]
  }
  const inner = typeof value === 'string' ? fromBase64Json(value) : undefined
  if (inner && 'value' in inner) return within(inner.value, path, toBase64Json)
  return changedLeaves(value).map((changed) => ({
    change: `${path} set to ${stringifyJson(changed)}`,
    value: changed,
  }))
}

/**
 * The smallest changes that keep the leaf's kind, since those are the ones a card is likeliest to round away.
 */
function changedLeaves(leaf: Json | undefined): Json[] {
  if (leaf === null || leaf === undefined) return ['set']
  if (typeof leaf === 'boolean') return [!leaf]
  if (typeof leaf !== 'string') return [parseJson(withOtherLastDigit(stringifyJson(leaf)))]
  if (/^[\d.]*\d$/.test(leaf)) return [withOtherLastDigit(leaf)]
  if (!isAddress(leaf)) return [`${leaf}x`]
  // The second has the same ends, as a look-alike would, and catches a card that only shows a
  // shortened address.
  const middle = leaf.length - 20
  const lookAlike = leaf.slice(0, middle) + (leaf[middle] === 'q' ? 'p' : 'q') + leaf.slice(middle + 1)
  return [exampleAddress(addressPrefix(leaf), 77), lookAlike]
}

function withOtherLastDigit(digits: string): string {
  return digits.slice(0, -1) + (digits.endsWith('1') ? '2' : '1')
}
