import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { exampleAddresses } from '../../examples'
import { collectionsSelector } from '../../lookups/tokens'
import { useSearch } from '../../lookups/useLookup'
import { withLive } from '../../lookups/withLive'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'

const fields = {
  collection: wire.text(),
  tokenId: wire.text(),
  owner: wire.text(),
  uri: wire.optional(wire.text()),
  extension: wire.optional(wire.json()),
}

export type MintNftData = DataOf<typeof fields>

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
  const { account, contract } = exampleAddresses(options)
  return defineAction(options, {
    key: 'mintNft',
    Icon: emoji('🖼️'),
    category: 'nfts',
    Component,
    fields,
    message: ({ collection, tokenId, owner, uri, extension }) =>
      wasmExecute(collection, { mint: { token_id: tokenId, owner, token_uri: uri, extension } }),
    useDefaults: () => ({ owner: options.address }),
    examples: [
      { collection: contract, tokenId: '7', owner: account, uri: 'ipfs://badge', extension: '{"rank":1}' },
    ],
  })
}
