import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { itemsSelector } from '../../lookups/items'
import { useSearch } from '../../lookups/useLookup'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../types'
import { type StorageItemData, storageItemSpec } from './spec'

const Component = withLive<StorageItemData>(
  lazy(() => import('./Component')),
  {
    useChoices: () => useSearch(itemsSelector)?.map((item) => ({ label: [item.key], data: item })),
  },
)

export function makeStorageItemAction(options: ActionOptions) {
  const spec = storageItemSpec(options)
  if (!spec) return null
  return defineAction(options, {
    ...spec,
    Icon: emoji('🗂️'),
    category: 'governance',
    Component,
  })
}
