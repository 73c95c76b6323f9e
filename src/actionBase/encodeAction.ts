import type { CosmosMsg } from '../core/cosmos/cosmosMsg'
import type { AnyAction } from './types'

export type Encoder = ReturnType<AnyAction['useTransformToCosmos']>

/** An action's messages as a list. Throws where the data does not encode. */
export function encodeAction(encode: Encoder, data: unknown): CosmosMsg[] {
  const msgs = [encode(data as never) ?? []].flat()
  if (msgs.length === 0) throw new Error('The action gave no message')
  return msgs
}
