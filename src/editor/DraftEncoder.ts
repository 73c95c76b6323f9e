import { type CosmosMsg, sameMsgs } from '../core/cosmos/cosmosMsg'
import { errorMessage } from '../core/cosmos/errorMessage'
import { stringifyJson } from '../core/cosmos/json'
import { encodeAction, type Encoder } from '../actionBase/encodeAction'
import type { DraftAction } from '../core/read/fieldValues'

/** The messages of one action, or why it has none. */
export type Encoded = { msgs: CosmosMsg[] } | { error: string }

/**
 * Collects each action's encoder, so that the page can encode the whole draft. Encoders come from hooks, so
 * each card registers its own.
 */
export class DraftEncoder {
  private readonly encoders = new Map<string, Encoder>()

  /** `onNewKey` is called when one more kind of action can be encoded. */
  constructor(private readonly onNewKey?: () => void) {}

  register(key: string, encoder: Encoder): void {
    const isNew = !this.encoders.has(key)
    this.encoders.set(key, encoder)
    if (isNew) this.onNewKey?.()
  }

  encode({ key, data, original, originalData }: DraftAction): Encoded {
    try {
      const encoder = this.encoders.get(key)
      if (!encoder && original && stringifyJson(data) === originalData) return { msgs: original }
      if (!encoder || data === undefined) throw new Error('The action has not loaded')
      const msgs = encodeAction(encoder, data)
      return { msgs: original && sameMsgs(msgs, original) ? original : msgs }
    } catch (error) {
      return { error: errorMessage(error) }
    }
  }
}
