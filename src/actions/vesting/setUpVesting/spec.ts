import { daoCoreVersion } from '../../daoCoreVersion'
import { exampleContract } from '../../examples'
import { VESTING_ITEM } from '../../../core/daos/coreLists'
import { setItem, valueKeyField } from '../../dao/items'
import type { DataOf } from '../../../core/read/Field'
import { byField, inJsonText } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'
import { isFactory } from '../../confirmations'

const fieldsFor = (version: string) => ({
  factory: wire.text(),
  /** `single` is from before DAO DAO's own interface kept a factory for each chain. */
  layout: wire.oneOf('byChain', 'single'),
  valueKey: valueKeyField(version),
})

export type SetUpVestingData = DataOf<ReturnType<typeof fieldsFor>>

/** The version number that DAO DAO's interface gives the factories that it creates now. */
const FACTORY_VERSION = 2

export function setUpVestingSpec(options: SenderOptions) {
  const version = daoCoreVersion(options)
  if (version === undefined) return null
  const factory = exampleContract(options, 'cw-payroll-factory')
  return defineSpec({
    key: 'setUpVesting',
    fields: fieldsFor(version),
    message({ factory, layout, valueKey }) {
      const byChain = { factories: { [options.chainId]: { address: factory, version: FACTORY_VERSION } } }
      const settings = byField(layout, { byChain, single: { factory } })
      return setItem(options.address, valueKey, VESTING_ITEM, inJsonText(settings))
    },
    confirm: isFactory,
    examples: [{ factory }, { factory, layout: 'single' }],
  })
}
