import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { daoCoreVersion } from '../../daoCoreVersion'
import { defineAction } from '../../defineAction'
import { exampleContract } from '../../examples'
import { useFactoryChoices, useIsFactory, VESTING_ITEM } from '../vests'
import { withLive } from '../../lookups/withLive'
import { setItem, valueKeyField } from '../../dao/items'
import type { DataOf } from '../../../core/read/Field'
import { byField, inJsonText } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'

const fieldsFor = (version: string) => ({
  factory: wire.text(),
  /** `single` is from before DAO DAO's own interface kept a factory for each chain. */
  layout: wire.oneOf('byChain', 'single'),
  valueKey: valueKeyField(version),
})

export type SetUpVestingData = DataOf<ReturnType<typeof fieldsFor>>

/** That interface's own number for the factories that it creates now. */
const FACTORY_VERSION = 2

const Component = withLive<SetUpVestingData>(
  lazy(() => import('./Component')),
  { useChoices: useFactoryChoices },
)

export function makeSetUpVestingAction(options: ActionOptions) {
  const version = daoCoreVersion(options)
  if (version === undefined) return null
  const factory = exampleContract(options, 'cw-payroll-factory')
  return defineAction(options, {
    key: 'setUpVesting',
    Icon: emoji('⏳'),
    category: 'treasury',
    Component,
    fields: fieldsFor(version),
    message({ factory, layout, valueKey }) {
      const byChain = { factories: { [options.chainId]: { address: factory, version: FACTORY_VERSION } } }
      const settings = byField(layout, { byChain, single: { factory } })
      return setItem(options.address, valueKey, VESTING_ITEM, inJsonText(settings))
    },
    useConfirmed: useIsFactory,
    examples: [{ factory }, { factory, layout: 'single' }],
  })
}
