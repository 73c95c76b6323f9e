import type { ChainConfig } from '../core/chain/config'
import type { ActionSpec } from '../core/read/ActionSpec'
import type { Candidate, Catalogue } from '../core/read/Catalogue'
import { toReader } from '../core/read/Reader'
import { moduleActions } from './moduleActions'
import { senderOptions } from './senderOptions'
import { CORE_SPECS, MODULE_SPECS } from './specs'
import type { SenderOptions } from '../actionBase/types'

/**
 * Docket's own actions for any sender, without React. `plugged` actions come before the
 * core's, as they do in a page.
 */
export function catalogueOf(
  chain: ChainConfig,
  plugged: (options: SenderOptions) => Candidate[] = () => [],
): Catalogue {
  const candidate = (spec: ActionSpec): Candidate => ({ key: spec.key, reader: toReader(spec) })
  return ({ address, dao, links = {} }) => {
    const options = senderOptions(chain, address, dao)
    const ofModules = dao ? moduleActions(MODULE_SPECS, options, dao, links) : []
    const core = Object.values(CORE_SPECS).flatMap((make): ActionSpec | [] => make(options) ?? [])
    return [...ofModules.map(candidate), ...plugged(options), ...core.map(candidate)]
  }
}
