import { exampleAddresses } from '../../examples'
import { nestedExample } from '../../nestedExample'
import type { DataOf } from '../../../core/read/Field'
import { byField, wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'

export const METHODS = ['execute', 'admin_execute', 'execute_timelocked_msgs'] as const

const fields = {
  proxy: wire.text(),
  /**
   * `execute` is cw1's. Contracts that let their owner act as them often call it `admin_execute`, and a
   * Neutron sub DAO has a third name for its timelock.
   */
  method: wire.oneOf(...METHODS),
  funds: wire.coins(),
  nested: wire.messages(),
}

export type ProxyExecuteData = DataOf<typeof fields>

export function proxyExecuteSpec(options: SenderOptions) {
  const call = { proxy: exampleAddresses(options).contract, nested: nestedExample(options) }
  return defineSpec({
    key: 'proxyExecute',
    fields,
    message: ({ proxy, method, funds, nested: msgs }) =>
      wasmExecute(
        proxy,
        byField(method, Object.fromEntries(METHODS.map((name) => [name, { [name]: { msgs } }]))),
        funds,
      ),
    examples: [call, { ...call, method: 'admin_execute', funds: [{ denom: 'ucosm', amount: '1' }] }],
  })
}
