import type { Plugin } from '../app/plugins/Plugin'
import type { CosmosMsg } from '../core/cosmos/cosmosMsg'
import { type Card, loadActions, readCards } from './readCards'
import { EXAMPLE_DAO, type Scope } from './scopes'
import { withPlugin } from './withPlugin'

/** `dao` is the sender's address. The rest of the DAO is made up, and contracts give the plugin's example answers. */
type Sender = { dao?: string }

function scopeOf({ exampleAnswers }: Plugin, { dao = EXAMPLE_DAO.address }: Sender): Scope {
  return { name: 'DAO', dao: { ...EXAMPLE_DAO, address: dao }, answers: exampleAnswers }
}

/** The cards that a reader gets for `msgs` with this plugin. */
export function cardsOf(plugin: Plugin, msgs: CosmosMsg[], sender: Sender = {}): Promise<Card[]> {
  return withPlugin(plugin, () => readCards(scopeOf(plugin, sender), msgs))
}

/** The messages that the action `key` makes of `data`. */
export function messagesOf(
  plugin: Plugin,
  key: string,
  data: unknown,
  sender: Sender = {},
): Promise<CosmosMsg[]> {
  return withPlugin(plugin, async () => {
    const loaded = (await loadActions(scopeOf(plugin, sender))).find(({ action }) => action.key === key)
    if (!loaded) throw new Error(`No action with the key "${key}" is offered to a DAO`)
    return loaded.encode(data)
  })
}
