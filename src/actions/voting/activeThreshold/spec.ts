import type { DataOf } from '../../../core/read/Field'
import { byField, wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'

export const threshold = wire.group(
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

export function activeThresholdSpec(options: SenderOptions, contractAddress: string) {
  return defineSpec({
    key: 'activeThreshold',
    fields: fieldsFor(contractAddress),
    message: ({ module, threshold }) =>
      wasmExecute(module, { update_active_threshold: { new_threshold: threshold } }),
    explains: () => [{ change: 'settings' }],
    examples: [
      {},
      { threshold: { ...threshold.initial, kind: 'percent' } },
      { threshold: { ...threshold.initial, kind: 'count', count: '100' } },
    ],
  })
}
