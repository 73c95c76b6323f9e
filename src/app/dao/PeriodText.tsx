import type { Duration } from '../../core/cosmos/expiration'
import { DurationText } from '../../ui/DurationText'

/** A period as a contract answers it. */
export function PeriodText({ period }: { period: Duration }) {
  const [unit, count] =
    'time' in period ? (['time', period.time] as const) : (['height', period.height] as const)
  return <DurationText duration={{ unit, count: count.toString() }} />
}
