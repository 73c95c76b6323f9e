import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { exampleAddresses } from '../../examples'
import { nestedExample } from '../../nestedExample'
import type { DataOf } from '../../../core/read/Field'
import { byField, wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'

const fields = {
  proxy: wire.text(),
  /** `execute` is cw1's. Contracts that let their owner act as them often call it `admin_execute`. */
  method: wire.oneOf('execute', 'admin_execute'),
  funds: wire.coins(),
  nested: wire.messages(),
}

export type ProxyExecuteData = DataOf<typeof fields>

const Component = lazy(() => import('./Component'))

export function makeProxyExecuteAction(options: ActionOptions) {
  const call = { proxy: exampleAddresses(options).contract, nested: nestedExample(options) }
  return defineAction(options, {
    key: 'proxyExecute',
    Icon: emoji('🎭'),
    category: 'contracts',
    Component,
    fields,
    message: ({ proxy, method, funds, nested: msgs }) =>
      wasmExecute(
        proxy,
        byField(method, { execute: { execute: { msgs } }, admin_execute: { admin_execute: { msgs } } }),
        funds,
      ),
    examples: [call, { ...call, method: 'admin_execute', funds: [{ denom: 'ucosm', amount: '1' }] }],
  })
}
