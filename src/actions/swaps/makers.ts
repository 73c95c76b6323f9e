import { lazy } from 'react'
import { emoji } from '../../ui/icons'
import { actionMaker } from '../actionMaker'
import { useCreated } from '../contracts/useCreated'
import { useIsThisChain } from '../lookups/useLocal'
import { createSwapSpec } from './createSwap/spec'
import { fundSwapSpec } from './fundSwap/spec'
import { swapSide } from './swapSide'
import { useOwnSwaps, useSwapSides } from './swaps'
import { withdrawSwapSpec } from './withdrawSwap/spec'

export const makeCreateSwapAction = actionMaker(createSwapSpec, {
  Icon: emoji('🤝'),
  category: 'treasury',
  Component: lazy(() => import('./createSwap/Component')),
  useLive: useCreated,
  // No admin by default, since an admin could replace the code and take both sides' tokens.
  useDefaults: ({ address }) => ({ admin: null, first: { ...swapSide.initial, address } }),
  useOffered: useIsThisChain,
})

export const makeFundSwapAction = actionMaker(fundSwapSpec, {
  Icon: emoji('🤝'),
  category: 'treasury',
  Component: lazy(() => import('./fundSwap/Component')),
  useLive: useSwapSides,
  useChoices: (data) =>
    useOwnSwaps(data.swap)
      ?.filter(({ own }) => !own.provided)
      .map(({ swap, own: { type, denom, amount }, other }) => ({
        label: [swap, other.address],
        data: { swap, type, denom, amount },
      })),
})

export const makeWithdrawSwapAction = actionMaker(withdrawSwapSpec, {
  Icon: emoji('↩️'),
  category: 'treasury',
  Component: lazy(() => import('./withdrawSwap/Component')),
  useLive: useSwapSides,
  useChoices: (data) =>
    useOwnSwaps(data.swap)
      ?.filter(({ own, other }) => own.provided && !other.provided)
      .map(({ swap, other }) => ({ label: [swap, other.address], data: { swap } })),
})
