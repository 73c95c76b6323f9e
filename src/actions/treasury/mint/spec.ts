import { exampleAddresses } from '../../examples'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { AdapterActionKey, type SenderOptions } from '../../../actionBase/types'
import { defineSpec } from '../../../core/read/ActionSpec'

const fieldsFor = (token: string) => ({ token: wire.fixed(token), to: wire.text(), amount: wire.amount() })

export type MintData = DataOf<ReturnType<typeof fieldsFor>>

export function mintSpec(options: SenderOptions, tokenAddress: string) {
  return defineSpec({
    key: AdapterActionKey.Mint,
    fields: fieldsFor(tokenAddress),
    message: ({ token, to, amount }) => wasmExecute(token, { mint: { recipient: to, amount } }),
    examples: [{ to: exampleAddresses(options).account, amount: '1000000' }],
  })
}
