import { string, u64, uint64 } from '../../../core/vm/serde/scalars'
import { anyVariant, list, option, struct } from '../../../core/vm/serde/shapes'
import type { Call } from '../kit/call'
import { on, type Response } from '../kit/defineStandIn'
import { item } from '../kit/storage'
import { defineExample, ensure } from './defineExample'
import { schedule } from './epochClock'

const settings = { owner: string, epoch_config: schedule }
const config = item('config', struct(settings))
const epoch = item('epoch', struct({ id: u64, start_time: uint64 }))
const hooks = item('hooks', list(string))

function asOwner<Msg>(change: (call: Call, msg: Msg) => void) {
  return (call: Call, msg: Msg): Response => {
    ensure(call.sender === config.load(call).owner, 'Not the owner')
    change(call, msg)
    return {}
  }
}

export const epochHooks = defineExample('epoch_hooks', {
  instantiate: on(settings, (call, msg) => {
    epoch.save(call, { id: 0n, start_time: msg.epoch_config.genesis_epoch })
    hooks.save(call, [])
    config.save(call, msg)
    return {}
  }),
  execute: anyVariant({
    create_epoch: on({}, (call): Response => {
      const { id, start_time } = epoch.load(call)
      const next = BigInt(start_time) + BigInt(config.load(call).epoch_config.duration)
      ensure(next <= call.block.time, 'The epoch has not ended')
      epoch.save(call, { id: id + 1n, start_time: String(next) })
      return {}
    }),
    add_hook: on(
      { contract_addr: string },
      asOwner((call, { contract_addr }) => hooks.save(call, [...hooks.load(call), contract_addr])),
    ),
    remove_hook: on(
      { contract_addr: string },
      asOwner((call, { contract_addr }) =>
        hooks.save(
          call,
          hooks.load(call).filter((hook) => hook !== contract_addr),
        ),
      ),
    ),
    update_config: on(
      { owner: option(string), epoch_config: option(schedule) },
      asOwner((call, { owner, epoch_config }) => {
        const old = config.load(call)
        config.save(call, { owner: owner ?? old.owner, epoch_config: epoch_config ?? old.epoch_config })
      }),
    ),
  }),
  query: anyVariant<(call: Call) => unknown>({
    config: on({}, config.load),
    current_epoch: on({}, (call) => ({ epoch: epoch.load(call) })),
    hooks: on({}, (call) => ({ hooks: hooks.load(call) })),
  }),
})
