import { u64, uint64 } from '../../../core/vm/serde/scalars'
import { type Infer, oneOf } from '../../../core/vm/serde/shapes'
import { VmError } from '../../../core/vm/bytecode/ContractCode'
import type { Block } from './call'

export const NANOS = 1_000_000_000n

export const duration = oneOf({ height: u64, time: u64 })
export const expiration = oneOf({ at_height: u64, at_time: uint64 })

type Duration = Infer<typeof duration>
type Expiration = Infer<typeof expiration>

export function expirationAfter(block: Block, period: Duration): Expiration {
  return 'height' in period
    ? { at_height: checked(block.height + period.height) }
    : { at_time: String(checked(block.time + period.time * NANOS)) }
}

/** `period` must have the unit of `start`. */
export function extend(start: Expiration, period: Duration): Expiration {
  const origin = 'at_height' in start ? start.at_height : BigInt(start.at_time)
  return expirationAfter({ height: origin, time: origin }, period)
}

export function isExpired(end: Expiration, block: Block): boolean {
  return 'at_height' in end ? block.height >= end.at_height : block.time >= BigInt(end.at_time)
}

export const haveSameUnit = (a: Duration, b: Duration) => 'height' in a === 'height' in b
export const lengthOf = (period: Duration) => ('height' in period ? period.height : period.time)

/** As Rust's `Display` writes it. */
export function displayExpiration(end: Expiration): string {
  if ('at_height' in end) return `expiration height: ${end.at_height}`
  const time = BigInt(end.at_time)
  return `expiration time: ${time / NANOS}.${String(time % NANOS).padStart(9, '0')}`
}

/** As Rust's `Debug` writes it. */
export function debugExpiration(end: Expiration): string {
  return 'at_height' in end ? `AtHeight(${end.at_height})` : `AtTime(Timestamp(Uint64(${end.at_time})))`
}

function checked(value: bigint): bigint {
  if (value >> 64n) throw new VmError('Aborted: attempt to add with overflow')
  return value
}
