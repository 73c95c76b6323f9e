import { lazy } from 'react'
import { useRecoilValue } from 'recoil'
import { defineAction } from '../../defineAction'
import { withLive } from '../../lookups/withLive'
import type { DataOf } from '../../../core/read/Field'
import { byField, wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'
import type { JsonObject } from '../../../core/cosmos/json'
import { smartQuerySelector } from '../../../state/contracts'
import { useOptional } from '../../../state/useOptional'
import { emoji } from '../../../ui/icons'

const threshold = wire.group(
  { kind: wire.oneOf('none', 'percent', 'count'), percent: wire.decimal('0.1'), count: wire.amount() },
  ({ kind, percent, count }) =>
    byField(kind, {
      none: undefined,
      percent: { percentage: { percent } },
      count: { absolute_count: { count } },
    }),
)

const fieldsFor = (module: string) => ({ module: wire.fixed(module), threshold })

export type ActiveThresholdData = DataOf<ReturnType<typeof fieldsFor>>

const Component = withLive<ActiveThresholdData>(
  lazy(() => import('./Component')),
  {},
)

export function makeActiveThresholdAction(options: ActionOptions, contractAddress: string) {
  const live = smartQuerySelector<JsonObject>({ contractAddress, query: { active_threshold: {} } })
  return defineAction(options, {
    key: 'activeThreshold',
    Icon: emoji('🚦'),
    category: 'governance',
    Component,
    fields: fieldsFor(contractAddress),
    message: ({ module, threshold }) =>
      wasmExecute(module, { update_active_threshold: { new_threshold: threshold } }),
    // Older modules do not know the query, nor the message.
    useOffered: () => useOptional(live) !== undefined,
    useDefaults: () => ({ threshold: threshold.fromWire(useRecoilValue(live).active_threshold) }),
    examples: [
      {},
      { threshold: { ...threshold.initial, kind: 'percent' } },
      { threshold: { ...threshold.initial, kind: 'count', count: '100' } },
    ],
  })
}
