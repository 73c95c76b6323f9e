import { defineAction } from '../../defineAction'
import { exampleAddresses } from '../../examples'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { type ActionOptions, AdapterActionKey } from '../../types'
import { HerbEmoji } from '../../../ui/icons'
import { MintComponent } from './Component'

const fieldsFor = (token: string) => ({ token: wire.fixed(token), to: wire.text(), amount: wire.amount() })

export type MintData = DataOf<ReturnType<typeof fieldsFor>>

export function makeMintAction(options: ActionOptions, tokenAddress: string) {
  return defineAction(options, {
    key: AdapterActionKey.Mint,
    Icon: HerbEmoji,
    category: 'treasury',
    Component: MintComponent,
    fields: fieldsFor(tokenAddress),
    message: ({ token, to, amount }) => wasmExecute(token, { mint: { recipient: to, amount } }),
    useDefaults: () => ({ to: options.address }),
    examples: [{ to: exampleAddresses(options).account, amount: '1000000' }],
  })
}
