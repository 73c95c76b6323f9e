import { isJsonObject, type JsonObject, listAt } from '../../core/cosmos/json'
import { objectAt } from '../../core/cosmos/readJson'
import type { DraftAction } from '../../core/read/fieldValues'

export type WalletForm = { actions: DraftAction[] }

/**
 * Restores the wallet form. Unlike a draft it keeps values and not messages, since messages may name a sender
 * and the account can change.
 */
export function restoreWalletForm(kept: JsonObject): WalletForm {
  const actions = listAt(kept, 'actions')
    .filter(isJsonObject)
    .map((action) => ({
      key: String(action.key),
      restored: objectAt(action, 'data') ?? objectAt(action, 'restored') ?? {},
      base: objectAt(action, 'base'),
    }))
  return { actions }
}
