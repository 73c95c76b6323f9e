import { byField } from '../../core/read/templates'
import { wire } from '../../core/read/wire'

export const percentage = wire.group(
  { kind: wire.oneOf('majority', 'percent'), percent: wire.decimal('0.5') },
  ({ kind, percent }) => byField(kind, { majority: { majority: {} }, percent: { percent } }),
)

export const threshold = wire.group(
  {
    kind: wire.oneOf('threshold_quorum', 'absolute_percentage', 'absolute_count'),
    share: percentage,
    quorum: percentage,
    count: wire.amount(),
  },
  ({ kind, share, quorum, count }) =>
    byField(kind, {
      threshold_quorum: { threshold_quorum: { threshold: share, quorum } },
      absolute_percentage: { absolute_percentage: { percentage: share } },
      absolute_count: { absolute_count: { threshold: count } },
    }),
)

export const votingStrategy = wire.group({ quorum: percentage }, ({ quorum }) => ({
  single_choice: { quorum },
}))

export const veto = wire.group(
  {
    kind: wire.oneOf('none', 'vetoer'),
    vetoer: wire.text(),
    timelock_duration: wire.duration(),
    early_execute: wire.flag(),
    veto_before_passed: wire.flag(),
  },
  ({ kind, ...settings }) => byField(kind, { none: undefined, vetoer: settings }),
)

export const A_WEEK = { unit: 'time', count: '604800' } as const
