import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { exampleAddresses } from '../../examples'
import { useCreated } from '../../contracts/useCreated'
import { withLive } from '../../lookups/withLive'
import { creationFields, instantiation, ON_THIS_CHAIN } from '../../contracts/creation'
import type { DataOf } from '../../../core/read/Field'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'

const fieldsFor = (options: ActionOptions, codeId: number) => ({
  ...creationFields(options, codeId),
  name: wire.text(),
  symbol: wire.text(),
  minter: wire.text(options.address),
})

export type CreateCollectionData = DataOf<ReturnType<typeof fieldsFor>>

const Component = withLive(
  lazy(() => import('./Component')),
  { useLive: useCreated },
)

export function makeCreateCollectionAction(options: ActionOptions) {
  const codeId = options.codeIds?.['cw721-base']
  if (codeId === undefined) return null
  return defineAction(options, {
    key: 'createCollection',
    Icon: emoji('🎨'),
    category: 'nfts',
    Component,
    ...ON_THIS_CHAIN,
    fields: fieldsFor(options, codeId),
    message: ({ name, symbol, minter, ...creation }) => instantiation(creation, { name, symbol, minter }),
    examples: [
      { label: 'Badges', name: 'Badges', symbol: 'BADGE', minter: exampleAddresses(options).account },
    ],
  })
}
