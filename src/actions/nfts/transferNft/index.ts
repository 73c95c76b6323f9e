import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { exampleAddresses } from '../../examples'
import { useNftChoices } from '../useNftChoices'
import { withLive } from '../../lookups/withLive'
import type { DataOf } from '../../../core/read/Field'
import { byField, inBase64, wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'

const fields = {
  collection: wire.text(),
  tokenId: wire.text(),
  recipient: wire.text(),
  way: wire.oneOf('transfer', 'send'),
  message: wire.json(),
}

export type TransferNftData = DataOf<typeof fields>

const Component = withLive<TransferNftData>(
  lazy(() => import('./Component')),
  { useChoices: useNftChoices },
)

export function makeTransferNftAction(options: ActionOptions) {
  const { account, contract, token } = exampleAddresses(options)
  return defineAction(options, {
    key: 'transferNft',
    Icon: emoji('📦'),
    category: 'nfts',
    Component,
    fields,
    message: ({ collection, tokenId, recipient, way, message }) =>
      byField(way, {
        transfer: wasmExecute(collection, { transfer_nft: { recipient, token_id: tokenId } }),
        send: wasmExecute(collection, {
          send_nft: { contract: recipient, token_id: tokenId, msg: inBase64(message) },
        }),
      }),
    examples: [
      { collection: token, tokenId: '7', recipient: account },
      { collection: token, tokenId: '7', recipient: contract, way: 'send', message: '{"stake":{"days":3}}' },
    ],
  })
}
