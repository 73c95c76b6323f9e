import { string } from '../../../core/vm/serde/scalars'
import { anyVariant, list, struct } from '../../../core/vm/serde/shapes'
import { type Call, validAddress } from '../kit/call'
import { on, type Response } from '../kit/defineStandIn'
import { item } from '../kit/storage'
import { defineExample, ensure } from './defineExample'

const fields = { admins: list(string) }
const stored = item('admins', struct(fields))

function keep(call: Call, admins: string[]): Response {
  stored.save(call, { admins })
  return {}
}

export const adminList = defineExample('admin_list', {
  instantiate: on(fields, (call, { admins }) => keep(call, admins)),
  execute: anyVariant({
    add_members: on(fields, (call, added) => {
      const { admins } = stored.load(call)
      ensure(admins.includes(call.sender), 'Not an admin')
      return keep(call, [...admins, ...added.admins.map(validAddress)])
    }),
    leave: on({}, (call) =>
      keep(
        call,
        stored.load(call).admins.filter((admin) => admin !== call.sender),
      ),
    ),
    donate: on({}, (call): Response => {
      const { admins } = stored.load(call)
      const [gift, another] = call.funds
      ensure(gift !== undefined, 'No funds sent')
      ensure(another === undefined, 'Sent more than one denomination')
      ensure(admins.length > 0, 'attempt to divide by zero')
      const amount = [{ denom: gift.denom, amount: String(BigInt(gift.amount) / BigInt(admins.length)) }]
      return { messages: admins.map((to_address) => ({ msg: { bank: { send: { to_address, amount } } } })) }
    }),
  }),
  query: anyVariant({ admins_list: on({}, stored.load) }),
})
