import { defineSpec } from '../../../core/read/ActionSpec'
import type { DataOf } from '../../../core/read/Field'
import { byField, namespaced, wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { removeItem, setItem, valueKeyField } from '../../dao/items'
import { daoCoreVersion } from '../../daoCoreVersion'
import { exampleAddresses } from '../../examples'
import type { SenderOptions } from '../../../actionBase/types'

export type Standard = 'cw20' | 'cw721'

const addresses = () => wire.list({ address: wire.text() }, ({ address }) => address)

const fieldsFor = (version: string) => ({
  /** DAO DAO's own interface writes an item for each contract. `list` edits the list that the core keeps. */
  change: wire.oneOf('track', 'untrack', 'list'),
  address: wire.text(),
  add: addresses(),
  remove: addresses(),
  valueKey: valueKeyField(version),
})

export type TrackTokensData = DataOf<ReturnType<typeof fieldsFor>>

export function trackSpec(options: SenderOptions, standard: Standard) {
  const version = daoCoreVersion(options)
  if (version === undefined) return null
  const { token, contract } = exampleAddresses(options)
  return defineSpec({
    key: standard === 'cw20' ? 'trackCw20' : 'trackCw721',
    fields: fieldsFor(version),
    message: ({ change, address, add, remove, valueKey }) =>
      byField(change, {
        track: setItem(options.address, valueKey, namespaced(standard, address), '1'),
        untrack: removeItem(options.address, namespaced(standard, address)),
        list: wasmExecute(options.address, {
          [`update_${standard}_list`]: { to_add: add, to_remove: remove },
        }),
      }),
    examples: [
      { address: token },
      { change: 'untrack', address: token },
      { change: 'list', add: [{ address: token }], remove: [{ address: contract }] },
    ],
  })
}

export const trackCw20Spec = (options: SenderOptions) => trackSpec(options, 'cw20')
export const trackCw721Spec = (options: SenderOptions) => trackSpec(options, 'cw721')
