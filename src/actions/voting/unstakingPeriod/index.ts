import { lazy } from 'react'
import { useRecoilValue } from 'recoil'
import { defineAction } from '../../defineAction'
import { exampleAddresses } from '../../examples'
import { withLive } from '../../lookups/withLive'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'
import type { JsonObject } from '../../../core/cosmos/json'
import { smartQuerySelector } from '../../../state/contracts'
import { emoji } from '../../../ui/icons'

const fieldsFor = (contract: string) => ({
  contract: wire.fixed(contract),
  duration: wire.optional(wire.duration()),
  /** Older contracts have these two in the same message, and clear them when they are left out. */
  owner: wire.optional(wire.text()),
  manager: wire.optional(wire.text()),
})

export type UnstakingPeriodData = DataOf<ReturnType<typeof fieldsFor>>

const Component = withLive<UnstakingPeriodData>(
  lazy(() => import('./Component')),
  {},
)

/** `contractAddress` holds the stake, and answers `configQuery` with its settings. */
export function makeUnstakingPeriodAction(
  options: ActionOptions,
  contractAddress: string,
  configQuery: 'get_config' | 'config',
) {
  const fields = fieldsFor(contractAddress)
  return defineAction(options, {
    key: 'unstakingPeriod',
    Icon: emoji('⏳'),
    category: 'governance',
    Component,
    fields,
    message: ({ contract, ...config }) => wasmExecute(contract, { update_config: config }),
    useDefaults() {
      const live = useRecoilValue(
        smartQuerySelector<JsonObject>({ contractAddress, query: { [configQuery]: {} } }),
      )
      return {
        duration: fields.duration.fromWire(live.unstaking_duration),
        owner: fields.owner.fromWire(live.owner),
        manager: fields.manager.fromWire(live.manager),
      }
    },
    examples: [
      { duration: { unit: 'time', count: '1209600' } },
      { owner: exampleAddresses(options).account },
    ],
  })
}
