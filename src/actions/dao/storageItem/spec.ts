import { daoCoreVersion } from '../../daoCoreVersion'
import { removeItem, setItem, valueKeyField } from '../items'
import type { DataOf } from '../../../core/read/Field'
import { byField } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'

const fieldsFor = (version: string) => ({
  change: wire.oneOf('set', 'remove'),
  key: wire.text(),
  value: wire.text(),
  valueKey: valueKeyField(version),
})

export type StorageItemData = DataOf<ReturnType<typeof fieldsFor>>

export function storageItemSpec(options: SenderOptions) {
  const version = daoCoreVersion(options)
  if (version === undefined) return null
  return defineSpec({
    key: 'storageItem',
    fields: fieldsFor(version),
    message: ({ change, key, value, valueKey }) =>
      byField(change, {
        set: setItem(options.address, valueKey, key, value),
        remove: removeItem(options.address, key),
      }),
    explains: () => [{ change: 'settings' }],
    examples: [
      { key: 'forum', value: 'Zürich 日本 🎉' },
      { change: 'remove', key: 'forum' },
    ],
  })
}
