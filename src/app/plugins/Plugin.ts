import type { ComponentType } from 'react'
import type { AnyActionMaker } from '../../actions/plugged/pluggedMakers'
import type { ContractSchema } from '../../forms/schemas/registry'
import type { Adapters } from '../../actions/plugged/registerAdapters'
import type { Json } from '../../core/cosmos/json'
import type { TokenRef } from '../../core/cosmos/token'
import type { WarningCheck } from '../../core/review/warnings/WarningCheck'

/** `time` is in milliseconds. */
export type PluginBlock = { chainId: string; height: number; time: number }

/** Goes up with each release that adds to what a plugin can use. No release takes anything away. */
export const API_VERSION = 3

export type PluginViewProps = { chainId: string; dao: { address: string; name: string } }

/** A part of a DAO's pages that a plugin draws. */
export interface PluginView {
  /** The key of one of the plugin's strings, or plain text. */
  title: string
  /** It may suspend. */
  Component: ComponentType<PluginViewProps>
  /** Whether this DAO gets the view. It must not suspend. */
  useOffered?(props: PluginViewProps): boolean
}

export type PluginSlots = {
  /** A panel beside the list of proposals. */
  daoPanel?: PluginView
  treasurySection?: PluginView
  /** A tab of the DAO, at `plugins/<the plugin's name>`. */
  daoPage?: PluginView
}

/** What a DAO has inside a contract. */
export type PluginPosition = {
  chainId: string
  dao: string
  contract: string
  /** The label of the contract. Its creator chose it, so it proves nothing. */
  label: string
  /** What the contract stores under `owner`, an account of the DAO. `key` and `value` are base64. */
  entries: { owner: string; key: string; value: string }[]
}

/**
 * What a plugin adds to Docket. Any hook may be asynchronous.
 *
 * @example export default { name: 'counter', actions: [makeResetAction], translations: { en } } satisfies Plugin
 */
export interface Plugin {
  name: string
  /** The lowest `API_VERSION` that it works with. */
  apiVersion?: number
  actions?: readonly AnyActionMaker[]
  adapters?: Adapters
  warnings?: readonly WarningCheck[]
  slots?: PluginSlots
  /**
   * What a position is worth, in base units. Undefined for a contract that the plugin does
   * not know. It may suspend.
   */
  usePositionWorth?(position: PluginPosition): { token: TokenRef; amount: string }[] | undefined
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
