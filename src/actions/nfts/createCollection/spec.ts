import { exampleAddresses } from '../../examples'
import { creationFields, instantiation } from '../../contracts/creation'
import type { DataOf } from '../../../core/read/Field'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'
import { isOnThisChain } from '../../confirmations'

const fieldsFor = (options: SenderOptions, codeId: number) => ({
  ...creationFields(options, codeId),
  name: wire.text(),
  symbol: wire.text(),
  minter: wire.text(options.address),
})

export type CreateCollectionData = DataOf<ReturnType<typeof fieldsFor>>

export function createCollectionSpec(options: SenderOptions) {
  const codeId = options.codeIds?.['cw721-base']
  if (codeId === undefined) return null
  return defineSpec({
    key: 'createCollection',
    fields: fieldsFor(options, codeId),
    message: ({ name, symbol, minter, ...creation }) => instantiation(creation, { name, symbol, minter }),
    confirm: isOnThisChain,
    examples: [
      { label: 'Badges', name: 'Badges', symbol: 'BADGE', minter: exampleAddresses(options).account },
    ],
  })
}
