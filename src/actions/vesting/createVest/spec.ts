import { exampleAddresses, exampleContract } from '../../examples'
import { paidCall, paymentFields } from '../../treasury/payment'
import type { DataOf, Slots } from '../../../core/read/Field'
import { byField } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'
import { isFactory } from '../../confirmations'

const fields = {
  factory: wire.text(),
  recipient: wire.text(),
  ...paymentFields,
  title: wire.text(),
  description: wire.optional(wire.text()),
  start: wire.optional(wire.timestamp()),
  seconds: wire.integer(),
  schedule: wire.oneOf('linear', 'steps'),
  steps: wire.list({ after: wire.integer(), vested: wire.amount() }, ({ after, vested }) => [after, vested]),
  unbonding: wire.integer('0'),
  owner: wire.optional(wire.text()),
  label: wire.text('Vesting payment'),
}

export type CreateVestData = DataOf<typeof fields>

function message(slots: Slots<typeof fields>) {
  const { factory, owner, recipient, title, description, type, denom, label } = slots
  const vest = {
    owner,
    recipient,
    title,
    description,
    total: slots.amount,
    denom: byField(type, { native: { native: denom }, cw20: { cw20: denom } }),
    schedule: byField(slots.schedule, {
      linear: 'saturating_linear',
      steps: { piecewise_linear: slots.steps },
    }),
    start_time: slots.start,
    vesting_duration_seconds: slots.seconds,
    unbonding_duration_seconds: slots.unbonding,
  }
  const order = { instantiate_msg: vest, label }
  return paidCall(
    factory,
    slots,
    { instantiate_native_payroll_contract: order },
    { instantiate_payroll_contract: order },
  )
}

export function createVestSpec(options: SenderOptions) {
  const { account, otherAccount, token } = exampleAddresses(options)
  const factory = exampleContract(options, 'cw-payroll-factory')
  const vest = { factory, recipient: account, amount: '12000000', title: 'Salary', seconds: '31536000' }
  const steps = [
    { after: '1', vested: '0' },
    { after: '31536000', vested: '12000000' },
  ]
  return defineSpec({
    key: 'createVest',
    fields,
    message,
    confirm: isFactory,
    facts: ({ recipient }) => [{ kind: 'recipient', address: recipient }],
    examples: [
      { ...vest, denom: 'ucosm', owner: otherAccount, description: 'A year', start: '1900000000000000000' },
      { ...vest, type: 'cw20', denom: token, schedule: 'steps', steps },
    ],
  })
}
