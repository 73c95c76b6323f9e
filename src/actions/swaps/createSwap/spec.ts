import { exampleAddresses } from '../../examples'
import { creationFields, instantiation } from '../../contracts/creation'
import { swapSide } from '../swapSide'
import type { DataOf } from '../../../core/read/Field'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'
import { isOnThisChain } from '../../confirmations'

const fieldsFor = (options: SenderOptions, codeId: number) => ({
  ...creationFields(options, codeId),
  first: swapSide,
  second: swapSide,
})

export type CreateSwapData = DataOf<ReturnType<typeof fieldsFor>>

export function createSwapSpec(options: SenderOptions) {
  const codeId = options.codeIds?.['cw-token-swap']
  if (codeId === undefined) return null
  const { account, otherAccount, token } = exampleAddresses(options)
  return defineSpec({
    key: 'createSwap',
    fields: fieldsFor(options, codeId),
    message: ({ first, second, ...creation }) =>
      instantiation(creation, { counterparty_one: first, counterparty_two: second }),
    confirm: isOnThisChain,
    explains: ({ first, second }) =>
      [first, second].map(({ address }) => ({ change: 'gain', party: address })),
    examples: [
      {
        label: 'Swap',
        first: { address: account, type: 'native', denom: 'ucosm', amount: '5000000' },
        second: { address: otherAccount, type: 'cw20', denom: token, amount: '70' },
      },
    ],
  })
}
