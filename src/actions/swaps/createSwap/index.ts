import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { exampleAddresses } from '../../examples'
import { useCreated } from '../../contracts/useCreated'
import { withLive } from '../../lookups/withLive'
import { creationFields, instantiation, ON_THIS_CHAIN } from '../../contracts/creation'
import { swapSide } from '../swapSide'
import type { DataOf } from '../../../core/read/Field'
import type { ActionOptions } from '../../types'

const fieldsFor = (options: ActionOptions, codeId: number) => ({
  ...creationFields(options, codeId),
  first: swapSide,
  second: swapSide,
})

export type CreateSwapData = DataOf<ReturnType<typeof fieldsFor>>

const Component = withLive(
  lazy(() => import('./Component')),
  { useLive: useCreated },
)

export function makeCreateSwapAction(options: ActionOptions) {
  const codeId = options.codeIds?.['cw-token-swap']
  if (codeId === undefined) return null
  const { account, otherAccount, token } = exampleAddresses(options)
  return defineAction(options, {
    key: 'createSwap',
    Icon: emoji('🤝'),
    category: 'treasury',
    Component,
    ...ON_THIS_CHAIN,
    fields: fieldsFor(options, codeId),
    message: ({ first, second, ...creation }) =>
      instantiation(creation, { counterparty_one: first, counterparty_two: second }),
    // An admin could replace the code and take both sides' tokens.
    useDefaults: () => ({ admin: null, first: { ...swapSide.initial, address: options.address } }),
    examples: [
      {
        label: 'Swap',
        first: { address: account, type: 'native', denom: 'ucosm', amount: '5000000' },
        second: { address: otherAccount, type: 'cw20', denom: token, amount: '70' },
      },
    ],
  })
}
