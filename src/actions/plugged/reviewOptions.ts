import type { TFunction } from 'i18next'
import type { ChainConfig } from '../../core/chain/config'
import type { ReviewOptions } from '../../core/review/runReview'
import type { WarningCheck } from '../../core/review/warnings/WarningCheck'
import { catalogueOf } from '../catalogue'
import { readerOf } from '../../actionBase/readerOf'
import type { ActionOptions, AnyAction } from '../../actionBase/types'

/** What a review takes from a plugin. */
export type PluggedParts = {
  name: string
  actions?: readonly ((options: ActionOptions) => AnyAction | null)[]
  warnings?: readonly WarningCheck[]
  translations?: Record<string, object>
  /**
   * Why the plugin is switched off. Its checks still run, but the review gets a gap for whatever else it
   * might have found.
   */
  failure?: string
}

/** The actions and checks of a review: Docket's own, and those of these plugins. */
export function reviewOptions(
  chain: ChainConfig,
  plugins: readonly PluggedParts[],
  t: TFunction,
): ReviewOptions {
  const sources = plugins.flatMap(({ name, warnings = [], failure }) =>
    warnings.length > 0 || failure !== undefined ? [{ source: name, checks: warnings, failure }] : [],
  )
  const actionsOn = (where: ChainConfig) =>
    catalogueOf(where, (options) =>
      plugins
        .flatMap(({ actions = [] }) => actions.flatMap((make) => madeBy(make, { ...options, t })))
        .map((action) => ({ key: action.key, mayMatch: action.mayMatch, reader: readerOf(action) })),
    )
  return {
    catalogue: actionsOn(chain),
    catalogueOf: actionsOn,
    plugged: sources.length > 0 ? { t, sources } : undefined,
  }
}

/**
 * Leaves out an action whose maker throws. A message chooses the nested sender, and must not
 * be able to end the review.
 */
function madeBy(make: (options: ActionOptions) => AnyAction | null, options: ActionOptions): AnyAction | [] {
  try {
    return make(options) ?? []
  } catch {
    return []
  }
}
