import { lazy } from 'react'
import { defineAction } from '../../defineAction'
import { exampleAddresses } from '../../examples'
import { withLive } from '../../lookups/withLive'
import type { DataOf } from '../../../core/read/Field'
import { again, sequence, wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'
import { HerbEmoji } from '../../../ui/icons'

export type Issuer = { address: string; denom: string }

const fieldsFor = (issuer: string) => ({ issuer: wire.fixed(issuer), to: wire.text(), amount: wire.amount() })

export type IssuerMintData = DataOf<ReturnType<typeof fieldsFor>>

const Form = lazy(() => import('./Component'))

/** An issuer mints only within an allowance, so the DAO first grants itself exactly the amount. */
export function makeIssuerMintAction(options: ActionOptions, { address, denom }: Issuer) {
  return defineAction(options, {
    key: 'issuerMint',
    Icon: HerbEmoji,
    category: 'treasury',
    Component: withLive<IssuerMintData, string>(Form, { useLive: () => denom }),
    fields: fieldsFor(address),
    message: ({ issuer, to, amount }) =>
      sequence(
        wasmExecute(issuer, { set_minter_allowance: { address: options.address, allowance: amount } }),
        wasmExecute(issuer, { mint: { to_address: to, amount: again(amount) } }),
      ),
    useDefaults: () => ({ to: options.address }),
    examples: [{ to: exampleAddresses(options).account, amount: '1000000' }],
  })
}
