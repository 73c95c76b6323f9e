import { lazy } from 'react'
import { useRecoilValue } from 'recoil'
import { defineAction } from '../../defineAction'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../../actionBase/types'
import type { JsonObject } from '../../../core/cosmos/json'
import { smartQuerySelector } from '../../../state/contracts'
import { useOptional } from '../../../state/useOptional'
import { emoji } from '../../../ui/icons'
import { threshold, type ActiveThresholdData, activeThresholdSpec } from './spec'

const Component = withLive<ActiveThresholdData>(
  lazy(() => import('./Component')),
  {},
)

export function makeActiveThresholdAction(options: ActionOptions, contractAddress: string) {
  const live = smartQuerySelector<JsonObject>({ contractAddress, query: { active_threshold: {} } })
  return defineAction(options, {
    ...activeThresholdSpec(options, contractAddress),
    Icon: emoji('🚦'),
    category: 'governance',
    Component,
    // Offered only if the module answers the query. Older modules know neither it nor the message.
    useOffered: () => useOptional(live) !== undefined,
    useDefaults: () => ({ threshold: threshold.fromWire(useRecoilValue(live).active_threshold) }),
  })
}
