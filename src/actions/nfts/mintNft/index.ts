import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { collectionsSelector } from '../../lookups/tokens'
import { useSearch } from '../../lookups/useLookup'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../types'
import { type MintNftData, mintNftSpec } from './spec'

const Component = withLive<MintNftData>(
  lazy(() => import('./Component')),
  {
    useChoices: () =>
      useSearch(collectionsSelector)?.map(({ collection, name }) => ({
        label: [name, collection],
        data: { collection },
      })),
  },
)

export function makeMintNftAction(options: ActionOptions) {
  return defineAction(options, {
    ...mintNftSpec(options),
    Icon: emoji('🖼️'),
    category: 'nfts',
    Component,
    useDefaults: () => ({ owner: options.address }),
  })
}
