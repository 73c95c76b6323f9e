import { exampleAddresses } from '../../examples'
import type { DataOf } from '../../../core/read/Field'
import { again, sequence, wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'

export type Issuer = { address: string; denom: string }

const fieldsFor = (issuer: string) => ({ issuer: wire.fixed(issuer), to: wire.text(), amount: wire.amount() })

export type IssuerMintData = DataOf<ReturnType<typeof fieldsFor>>

export function issuerMintSpec(options: SenderOptions, { address }: Issuer) {
  return defineSpec({
    key: 'issuerMint',
    fields: fieldsFor(address),
    message: ({ issuer, to, amount }) =>
      sequence(
        wasmExecute(issuer, { set_minter_allowance: { address: options.address, allowance: amount } }),
        wasmExecute(issuer, { mint: { to_address: to, amount: again(amount) } }),
      ),
    examples: [{ to: exampleAddresses(options).account, amount: '1000000' }],
  })
}
