import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { daoCoreVersion } from '../../daoCoreVersion'
import { defineAction } from '../../defineAction'
import { itemsSelector } from '../../live/related'
import { useSearch } from '../../live/useLookup'
import { withLive } from '../../live/withLive'
import { removeItem, setItem, valueKeyField } from '../../parts/items'
import type { DataOf } from '../../shape/Field'
import { byField } from '../../shape/templates'
import { wire } from '../../shape/wire'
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
