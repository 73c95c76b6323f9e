import type { AnyActionMaker } from '../../actions/plugged/pluggedMakers'
import type { ContractSchema } from '../../forms/schemas/registry'
import type { Adapters } from '../../actions/plugged/registerAdapters'
import type { Json } from '../../core/cosmos/json'
import type { WarningCheck } from '../../core/review/warnings/WarningCheck'

/** `time` is in milliseconds. */
export type PluginBlock = { chainId: string; height: number; time: number }

/**
 * What a plugin adds to Docket. Any hook may be asynchronous.
 *
 * @example export default { name: 'counter', actions: [makeResetAction], translations: { en } } satisfies Plugin
 */
export interface Plugin {
  name: string
  actions?: readonly AnyActionMaker[]
  adapters?: Adapters
  warnings?: readonly WarningCheck[]
  schemas?: readonly ContractSchema[]
  /** Strings by language, nested as in Docket's own files. They never replace a string that is there. */
  translations?: Record<string, object>
  /** What contracts answer in the gallery and the conformance suite, by the name of the query. */
  exampleAnswers?: Record<string, Json>
  /** Runs once, before the first page shows. */
  init?(): unknown
  /** Runs once, when the page closes, the app is unmounted or the plugin is switched off. */
  shutdown?(): unknown
  /** Hears of the newest block of the open chain. Docket polls, so heights may be left out. */
  onBlock?(block: PluginBlock): unknown
  /** Hears that the open chain's height went back, before `onBlock` hears of the same block. */
  onRevert?(block: PluginBlock & { previousHeight: number }): unknown
}
