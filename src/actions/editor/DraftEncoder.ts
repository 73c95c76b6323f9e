import type { CosmosMsg } from '../../cosmos/cosmosMsg'
import { errorMessage } from '../../cosmos/errorMessage'
import { encodeAction, type Encoder } from '../encodeAction'

/** One action of a draft. `data` is absent until its defaults have loaded. */
export type DraftAction = { key: string; data?: unknown }

/** The messages of one action, or why it has none. */
export type Encoded = { msgs: CosmosMsg[] } | { error: string }

/** Encoders come from hooks, so each card hands its own in, and the page can then encode the whole draft. */
export class DraftEncoder {
  private readonly encoders = new Map<string, Encoder>()

  register(key: string, encoder: Encoder): void {
    this.encoders.set(key, encoder)
  }

  encode({ key, data }: DraftAction): Encoded {
    try {
      const encoder = this.encoders.get(key)
      if (!encoder || data === undefined) throw new Error('The action has not loaded')
      return { msgs: encodeAction(encoder, data) }
    } catch (error) {
      return { error: errorMessage(error) }
    }
  }
}
