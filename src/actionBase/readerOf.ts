import type { Reader } from '../core/read/Reader'
import type { AnyAction } from './types'

type Hooks = Pick<AnyAction, 'useDecodedCosmosMsg' | 'useTransformToCosmos' | 'mayMatch'>

// Keyed by the decoder hook and not by the action, so that a copy of an action with another decoder does not
// inherit the reader.
const made = new WeakMap<Hooks['useDecodedCosmosMsg'], { hooks: Hooks; reader: Reader }>()

export function rememberReader(
  { useDecodedCosmosMsg, useTransformToCosmos, mayMatch }: Hooks,
  reader: Reader,
): void {
  made.set(useDecodedCosmosMsg, { hooks: { useDecodedCosmosMsg, useTransformToCosmos, mayMatch }, reader })
}

/** The reader that does just what the action's hooks do. Undefined for an action that is written as hooks. */
export function readerOf(action: Hooks): Reader | undefined {
  const { hooks, reader } = made.get(action.useDecodedCosmosMsg) ?? {}
  const isSame =
    hooks?.useTransformToCosmos === action.useTransformToCosmos && hooks.mayMatch === action.mayMatch
  return isSame ? reader : undefined
}
