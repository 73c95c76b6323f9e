import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { daoCoreVersion } from '../../daoCoreVersion'
import { defineAction } from '../../defineAction'
import { exampleAddresses } from '../../examples'
import { type Standard, trackedSelector } from '../../lookups/tokens'
import { useSearch } from '../../lookups/useLookup'
import { withLive } from '../../lookups/withLive'
import { removeItem, setItem, valueKeyField } from '../../dao/items'
import type { DataOf } from '../../../core/read/Field'
import { byField, namespaced, wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'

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

const View = lazy(() => import('./Component'))

function makeTrackAction(options: ActionOptions, key: string, standard: Standard) {
  const version = daoCoreVersion(options)
  if (version === undefined) return null
  const { token, contract } = exampleAddresses(options)

  const useChoices = () =>
    useSearch((search) => trackedSelector({ ...search, standard }))?.map(({ address, isItem }) => ({
      label: [address],
      data: isItem
        ? { change: 'untrack' as const, address }
        : { change: 'list' as const, remove: [{ address }] },
    }))

  return defineAction(options, {
    key,
    Icon: emoji('👀'),
    category: 'treasury',
    Component: withLive<TrackTokensData>(View, { useChoices }),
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

export const makeTrackCw20Action = (options: ActionOptions) => makeTrackAction(options, 'trackCw20', 'cw20')
export const makeTrackCw721Action = (options: ActionOptions) =>
  makeTrackAction(options, 'trackCw721', 'cw721')
