import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { exampleAddresses } from '../../examples'
import { useNftChoices } from '../useNftChoices'
import { withLive } from '../../lookups/withLive'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'

const fields = { collection: wire.text(), tokenId: wire.text() }

export type BurnNftData = DataOf<typeof fields>

const Component = withLive<BurnNftData>(
  lazy(() => import('./Component')),
  { useChoices: useNftChoices },
)

export function makeBurnNftAction(options: ActionOptions) {
  return defineAction(options, {
    key: 'burnNft',
    Icon: emoji('🔥'),
    category: 'nfts',
    Component,
    fields,
    message: ({ collection, tokenId }) => wasmExecute(collection, { burn: { token_id: tokenId } }),
    examples: [{ collection: exampleAddresses(options).token, tokenId: '7' }],
  })
}
