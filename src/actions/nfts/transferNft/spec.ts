import { exampleAddresses } from '../../examples'
import type { DataOf } from '../../../core/read/Field'
import { byField, inBase64, wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'

const fields = {
  collection: wire.text(),
  tokenId: wire.text(),
  recipient: wire.text(),
  way: wire.oneOf('transfer', 'send'),
  message: wire.json(),
}

export type TransferNftData = DataOf<typeof fields>

export function transferNftSpec(options: SenderOptions) {
  const { account, contract, token } = exampleAddresses(options)
  return defineSpec({
    key: 'transferNft',
    fields,
    message: ({ collection, tokenId, recipient, way, message }) =>
      byField(way, {
        transfer: wasmExecute(collection, { transfer_nft: { recipient, token_id: tokenId } }),
        send: wasmExecute(collection, {
          send_nft: { contract: recipient, token_id: tokenId, msg: inBase64(message) },
        }),
      }),
    facts: ({ recipient }) => [{ kind: 'recipient', address: recipient }],
    examples: [
      { collection: token, tokenId: '7', recipient: account },
      { collection: token, tokenId: '7', recipient: contract, way: 'send', message: '{"stake":{"days":3}}' },
    ],
  })
}
