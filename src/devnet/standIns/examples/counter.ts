import { i32, string } from '../../../core/vm/serde/scalars'
import { anyVariant } from '../../../core/vm/serde/shapes'
import { on } from '../kit/defineStandIn'
import { item } from '../kit/storage'
import { defineExample, ensure } from './defineExample'

const count = item('count', i32)
const owner = item('owner', string)

export const counter = defineExample('counter', {
  instantiate: on({ count: i32 }, (call, msg) => {
    owner.save(call, call.sender)
    count.save(call, msg.count)
    return {}
  }),
  execute: anyVariant({
    increment: on({}, (call) => {
      const next = count.load(call) + 1
      ensure(next < 2 ** 31, 'attempt to add with overflow')
      count.save(call, next)
      return { attributes: { action: 'increment' } }
    }),
    reset: on({ count: i32 }, (call, msg) => {
      ensure(call.sender === owner.load(call), 'Not the owner')
      count.save(call, msg.count)
      return { attributes: { action: 'reset' } }
    }),
  }),
  query: anyVariant({ get_count: on({}, (call) => ({ count: count.load(call) })) }),
})
