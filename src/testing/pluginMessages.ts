import { suggestion } from '../actions/plugged/misspelling'
import type { Plugin } from '../app/plugins/Plugin'
import type { CosmosMsg } from '../core/cosmos/cosmosMsg'
import { checkFields } from './checkFields'
import { offlineReview } from './offlineReview'
import { type Card, loadActions, readCards } from './readCards'
import { EXAMPLE_DAO, type ExampleSender } from './scopes'
import { withPlugin } from './withPlugin'

/**
 * `dao` is the sender's address. The rest of the DAO is made up, and contracts give the
 * plugin's example answers.
 */
type Sender = { dao?: string }

function scopeOf({ exampleAnswers }: Plugin, { dao = EXAMPLE_DAO.address }: Sender): ExampleSender {
  return { name: 'DAO', dao: { ...EXAMPLE_DAO, address: dao }, answers: exampleAnswers }
}

/**
 * The cards that a reader gets for `msgs` with this plugin, each with the review's warnings about it. Those
 * about the whole list go with the first. It fails where a check throws.
 */
export function cardsOf(plugin: Plugin, msgs: CosmosMsg[], sender: Sender = {}): Promise<Card[]> {
  return withPlugin(plugin, async () => {
    const scope = scopeOf(plugin, sender)
    const [cards, review] = await Promise.all([readCards(scope, msgs), offlineReview(scope, msgs, [plugin])])
    const broken = review.gaps.find(({ code }) => code === 'check')
    if (broken) throw new Error(`The check ${broken.subject} threw: ${broken.reason}`)

    return cards.map((card) => {
      const own = review.warnings.filter(
        ({ path: [at = 0] }) => cards.findLast(({ position }) => position <= at) === card,
      )
      const added = new Set(own.map(({ code }) => code).filter((code) => !card.warnings.includes(code)))
      return { key: card.key, text: card.text, warnings: [...card.warnings, ...added] }
    })
  })
}

/** The messages that the action `key` makes of `data`. It fails on a field that the action does not have. */
export function messagesOf(
  plugin: Plugin,
  key: string,
  data: unknown,
  sender: Sender = {},
): Promise<CosmosMsg[]> {
  return withPlugin(plugin, async () => {
    const offered = await loadActions(scopeOf(plugin, sender))
    const loaded = offered.find(({ action }) => action.key === key)
    const keys = offered.map(({ action }) => action.key)
    if (!loaded)
      throw new Error(`No action with the key "${key}" is offered to a DAO. ${suggestion(key, keys)}`.trim())
    checkFields(loaded, data)
    return loaded.encode(data)
  })
}
