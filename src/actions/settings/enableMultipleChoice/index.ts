import { lazy } from 'react'
import { defineAction } from '../../defineAction'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../../actionBase/types'
import { emoji } from '../../../ui/icons'
import type { Dao } from '../../../core/daos/types'
import { useDelegationDefaults } from '../delegation'
import { hasOptions } from '../modules'
import { CODE_NAMES, type EnableMultipleChoiceData, enableMultipleChoiceSpec } from './spec'

const Component = withLive<EnableMultipleChoiceData>(
  lazy(() => import('./Component')),
  {},
)

export function makeEnableMultipleChoiceAction(options: ActionOptions, dao: Dao) {
  const spec = enableMultipleChoiceSpec(options)
  if (!spec) return null
  return defineAction(options, {
    ...spec,
    Icon: emoji('🔢'),
    category: 'governance',
    hidden: dao.proposalModules.some((one) => one.enabled && hasOptions(one)),
    Component,
    useDefaults: () => useDelegationDefaults(options, CODE_NAMES[0]),
  })
}
