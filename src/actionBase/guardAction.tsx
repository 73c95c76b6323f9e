import { NodeError, QueryError } from '../core/chain/errors'
import { errorMessage } from '../core/cosmos/errorMessage'
import { ErrorBoundary } from '../ui/ErrorBoundary'
import { MayThrowOnLeaving } from '../ui/MayThrowOnLeaving'
import type { AnyAction } from './types'
import { readerOf, rememberReader } from './readerOf'

/** Hears of a fault in a plugin's code. It may be called during a render. */
export type OnFailure = (error: unknown) => void

/** The plugin that something came from. */
export type OwningPlugin = {
  name: string
  /**
   * Switches the plugin off. Never call it for an error that a message can cause, or a
   * proposer could silence a plugin.
   */
  onFailure: OnFailure
  /** Records the fault, and leaves the plugin running. */
  onFault: OnFailure
}

/** Says where an error came from, such as `The action "x" threw in useDefaults`. */
export function faultIn(place: string, cause: unknown): Error {
  return new Error(`${place}: ${errorMessage(cause)}`, { cause })
}

const HOOKS = ['useDefaults', 'useTransformToCosmos', 'useDecodedCosmosMsg'] as const

const pluginNames = new WeakMap<AnyAction, string>()

/** The name of the plugin that an action came from. Undefined for Docket's own actions. */
export function pluginNameOf(action: AnyAction): string | undefined {
  return pluginNames.get(action)
}

/**
 * Whether the plugin is to blame. It is not for a thrown promise, which is a wait, or for a
 * node that refuses or is down.
 */
export function isOwnFault(thrown: unknown): boolean {
  const isWait = typeof (thrown as Partial<Promise<unknown>> | null)?.then === 'function'
  return !isWait && !(thrown instanceof QueryError) && !(thrown instanceof NodeError)
}

/**
 * Wraps a plugin's action so that its errors are reported, and then rethrown to the action's error boundary.
 * Encoders and editors are not wrapped, since half-typed data is expected to make them throw.
 */
export function guardAction(action: AnyAction, { name, onFault }: OwningPlugin): AnyAction {
  checkParts(action)
  const { key, Component, useOffered, mayMatch } = action

  function reportAndThrow(part: string, error: unknown): never {
    if (isOwnFault(error)) onFault(faultIn(`The action "${key}" threw in ${part}`, error))
    throw error
  }
  function guard<Args extends unknown[], Result>(part: string, run: (...args: Args) => Result) {
    return (...args: Args): Result => {
      try {
        return run(...args)
      } catch (error) {
        return reportAndThrow(part, error)
      }
    }
  }
  for (const text of [action.label, action.description]) {
    if (text.startsWith(`actions.${key}.`)) onFault(new Error(`The string ${text} is missing`))
  }

  const guarded: AnyAction = {
    ...action,
    useDefaults: guard('useDefaults', action.useDefaults),
    useTransformToCosmos: guard('useTransformToCosmos', action.useTransformToCosmos),
    useDecodedCosmosMsg: guard('useDecodedCosmosMsg', action.useDecodedCosmosMsg),
    useOffered: useOffered && guard('useOffered', useOffered),
    mayMatch: mayMatch && guard('mayMatch', mayMatch),
    Component: (props) =>
      props.isCreating ? (
        <MayThrowOnLeaving>
          <Component {...props} />
        </MayThrowOnLeaving>
      ) : (
        <ErrorBoundary fallback={(error) => reportAndThrow('Component', error)}>
          <MayThrowOnLeaving>
            <Component {...props} />
          </MayThrowOnLeaving>
        </ErrorBoundary>
      ),
  }
  pluginNames.set(guarded, name)
  const reader = readerOf(action)
  if (reader) rememberReader(guarded, reader)
  return guarded
}

/** A plugin that is loaded at run time has met no type checker. */
function checkParts(action: AnyAction): void {
  if (typeof action.key !== 'string' || !action.key) throw new Error('An action has no key')
  const [missing] = [
    ...(['label', 'description'] as const).filter((part) => typeof action[part] !== 'string'),
    ...(['Icon', 'Component'] as const).filter((part) => !action[part]),
    ...HOOKS.filter((part) => typeof action[part] !== 'function'),
  ]
  if (missing) throw new Error(`The action "${action.key}" has no ${missing}`)
}
