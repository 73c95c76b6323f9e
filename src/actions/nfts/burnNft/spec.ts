import { exampleAddresses } from '../../examples'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'

const fields = { collection: wire.text(), tokenId: wire.text() }

export type BurnNftData = DataOf<typeof fields>

export function burnNftSpec(options: SenderOptions) {
  return defineSpec({
    key: 'burnNft',
    fields,
    message: ({ collection, tokenId }) => wasmExecute(collection, { burn: { token_id: tokenId } }),
    explains: () => [{ change: 'loss' }, { change: 'settings' }],
    examples: [{ collection: exampleAddresses(options).token, tokenId: '7' }],
  })
}
