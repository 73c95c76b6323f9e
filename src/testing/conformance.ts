import type { PluggedParts } from '../actions/plugged/reviewOptions'
import { type CosmosMsg, sameMsgs } from '../core/cosmos/cosmosMsg'
import { type Json, stringifyJson } from '../core/cosmos/json'
import { findMisreading } from './findMisreading'
import { foreignFailure } from './foreignMessages'
import { hookFailure } from './hookFailure'
import { mutations } from './mutations'
import { offlineReview, readableKeys } from './offlineReview'
import { type DrawnCard, type LoadedAction, readCardLists, readCards } from './readCards'
import { reopenInEditor } from './reopenInEditor'
import type { ExampleSender } from './scopes'

/** A string that was asked for and is not there shows as its key. */
const MISSING_STRING = /\bactions\.\w+\.\w+/

/** Each way in which an action breaks the promise that a card hides nothing. Empty when it conforms. */
export async function conformanceFailures(
  scope: ExampleSender,
  loaded: LoadedAction,
  plugins: PluggedParts[] = [],
): Promise<string[]> {
  const { examples = [] } = loaded.action
  if (examples.length === 0) return ['It has no examples']
  const failures: string[] = []
  for (const [index, example] of examples.entries()) {
    const found = await exampleFailures(scope, loaded, example, plugins)
    failures.push(...found.map((failure) => `Example ${index + 1}: ${failure}`))
  }
  return failures
}

async function exampleFailures(
  scope: ExampleSender,
  loaded: LoadedAction,
  example: unknown,
  plugins: PluggedParts[],
): Promise<string[]> {
  const { key, label, description } = loaded.action
  const msgs = loaded.encode(example)
  const cards = await readCards(scope, msgs)
  const [card] = cards
  if (cards.length !== 1 || card?.key !== key)
    return [`it is read back as ${cards.map((one) => one.key).join(', ')}`]
  if (card.warnings.includes('cardFailed')) return [`its card throws: ${card.text}`]
  const missing = MISSING_STRING.exec(`${label} ${description} ${card.text}`)
  if (missing) return [`the string ${missing[0]} is missing`]

  const { encoded, alerts } = await reopenInEditor(scope, msgs)
  if (alerts.length > 0) return [`its editor says: ${alerts.join(' ')}`]
  const again = encoded.flatMap((one) => ('msgs' in one ? one.msgs : []))
  if (!sameMsgs(again, msgs)) return ['opening it in the editor changes its message']

  const ofHooks =
    (await foreignFailure(scope, loaded.action, msgs)) ?? (await hookFailure(scope, loaded.action, msgs))
  if (ofHooks) return [ofHooks]
  const readable = readableKeys(scope, plugins)
  const { tree } = await offlineReview(scope, msgs, plugins)
  const differs = findMisreading(card, example, tree, ({ key, plugin }) => !plugin || readable.includes(key))
  if (differs) return [differs]

  const variants = variantsOf(loaded, example, msgs)
  const lists = await readCardLists(
    scope,
    variants.map((variant) => variant.msgs),
  )
  return variants.flatMap(({ change }, index) => variantFailure(card, lists[index] ?? [], change) ?? [])
}

function variantFailure(original: DrawnCard, cards: DrawnCard[], change: string): string | undefined {
  if (cards.some((card) => card.warnings.includes('cardFailed'))) return `the card throws with ${change}`
  const [card] = cards
  if (!card) return `there is no card with ${change}`
  const isSame = cards.length === 1 && card.key === original.key && card.ownText === original.ownText
  return isSame ? `the card is the same with ${change}` : undefined
}

/** Changing the data as well as the messages reaches the fields inside bytes, such as protobuf. */
function variantsOf({ encode }: LoadedAction, example: unknown, msgs: CosmosMsg[]) {
  const ofMessages = msgs.flatMap((msg, index) =>
    mutations(msg).map(({ change, value }) => ({ change, msgs: msgs.with(index, value as CosmosMsg) })),
  )
  const ofData = mutations(example as Json, 'data').flatMap(({ change, value }) => {
    try {
      return [{ change, msgs: encode(value) }]
    } catch {
      // Data that does not encode never reaches a card.
      return []
    }
  })
  const distinct = new Map(
    [...ofData, ...ofMessages].map((variant) => [stringifyJson(variant.msgs), variant]),
  )
  return [...distinct.values()].filter((variant) => !sameMsgs(variant.msgs, msgs))
}
