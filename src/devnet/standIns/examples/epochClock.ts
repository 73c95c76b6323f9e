import { uint64 } from '../../../core/vm/serde/scalars'
import { anyVariant, option, struct } from '../../../core/vm/serde/shapes'
import type { Call } from '../kit/call'
import { on } from '../kit/defineStandIn'
import { NANOS } from '../kit/expiration'
import { item } from '../kit/storage'
import { defineExample, ensure } from './defineExample'
import { assertOwner, ownership, setOwner, updateOwnership } from './ownable'

export const schedule = struct({ duration: uint64, genesis_epoch: uint64 })

const config = item('config', struct({ epoch_config: schedule }))

export const epochClock = defineExample('epoch_clock', {
  instantiate: on({ epoch_config: schedule }, (call, msg) => {
    config.save(call, msg)
    return setOwner(call, call.sender)
  }),
  execute: anyVariant({
    update_config: on({ epoch_config: option(schedule) }, (call, { epoch_config }) => {
      assertOwner(call)
      if (epoch_config) config.save(call, { epoch_config })
      return {}
    }),
    update_ownership: updateOwnership,
  }),
  query: anyVariant<(call: Call) => unknown>({
    config: on({}, config.load),
    ownership: on({}, ownership.load),
    current_epoch: on({}, (call) => {
      const { epoch_config } = config.load(call)
      const [duration, genesis] = [BigInt(epoch_config.duration), BigInt(epoch_config.genesis_epoch)]
      const elapsed = call.block.time / NANOS - genesis
      ensure(elapsed >= 0n && duration > 0n, 'No epoch has begun')
      const id = elapsed / duration
      return { epoch: { id, start_time: String((genesis + id * duration) * NANOS) } }
    }),
  }),
})
