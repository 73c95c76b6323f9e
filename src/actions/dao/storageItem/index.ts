import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { daoCoreVersion } from '../../daoCoreVersion'
import { defineAction } from '../../defineAction'
import { itemsSelector } from '../../lookups/related'
import { useSearch } from '../../lookups/useLookup'
import { withLive } from '../../lookups/withLive'
import { removeItem, setItem, valueKeyField } from '../items'
import type { DataOf } from '../../../core/read/Field'
import { byField } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'

const fieldsFor = (version: string) => ({
  change: wire.oneOf('set', 'remove'),
  key: wire.text(),
  value: wire.text(),
  valueKey: valueKeyField(version),
})

export type StorageItemData = DataOf<ReturnType<typeof fieldsFor>>

const Component = withLive<StorageItemData>(
  lazy(() => import('./Component')),
  {
    useChoices: () => useSearch(itemsSelector)?.map((item) => ({ label: [item.key], data: item })),
  },
)

export function makeStorageItemAction(options: ActionOptions) {
  const version = daoCoreVersion(options)
  if (version === undefined) return null
  return defineAction(options, {
    key: 'storageItem',
    Icon: emoji('🗂️'),
    category: 'governance',
    Component,
    fields: fieldsFor(version),
    message: ({ change, key, value, valueKey }) =>
      byField(change, {
        set: setItem(options.address, valueKey, key, value),
        remove: removeItem(options.address, key),
      }),
    examples: [
      { key: 'forum', value: 'Zürich 日本 🎉' },
      { change: 'remove', key: 'forum' },
    ],
  })
}
