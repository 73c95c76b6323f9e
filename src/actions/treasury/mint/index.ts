import { defineAction } from '../../defineAction'
import type { ActionOptions } from '../../types'
import { HerbEmoji } from '../../../ui/icons'
import { MintComponent } from './Component'
import { mintSpec } from './spec'

export function makeMintAction(options: ActionOptions, tokenAddress: string) {
  return defineAction(options, {
    ...mintSpec(options, tokenAddress),
    Icon: HerbEmoji,
    category: 'treasury',
    Component: MintComponent,
    useDefaults: () => ({ to: options.address }),
  })
}
