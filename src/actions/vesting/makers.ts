import { lazy } from 'react'
import { emoji } from '../../ui/icons'
import { actionMaker } from '../actionMaker'
import { useCreated } from '../contracts/useCreated'
import { useIsThisChain } from '../lookups/useLocal'
import { cancelVestSpec } from './cancelVest/spec'
import { createVestSpec } from './createVest/spec'
import { createVestingFactorySpec } from './createVestingFactory/spec'
import { payOutVestSpec } from './payOutVest/spec'
import { setUpVestingSpec } from './setUpVesting/spec'
import { useFactoryChoices, useVest, useVestChoices } from './vests'

export const makeCancelVestAction = actionMaker(cancelVestSpec, {
  Icon: emoji('✂️'),
  category: 'treasury',
  Component: lazy(() => import('./cancelVest/Component')),
  useChoices: useVestChoices,
  useLive: useVest,
})

export const makeCreateVestAction = actionMaker(createVestSpec, {
  Icon: emoji('⏳'),
  category: 'treasury',
  Component: lazy(() => import('./createVest/Component')),
  useChoices: useFactoryChoices,
  useDefaults: ({ address }) => ({ owner: address || null }),
})

export const makeCreateVestingFactoryAction = actionMaker(createVestingFactorySpec, {
  Icon: emoji('🏭'),
  category: 'treasury',
  Component: lazy(() => import('./createVestingFactory/Component')),
  useLive: useCreated,
  useDefaults: ({ address }) => ({ owner: address || null }),
  useOffered: useIsThisChain,
})

export const makePayOutVestAction = actionMaker(payOutVestSpec, {
  Icon: emoji('💸'),
  category: 'treasury',
  Component: lazy(() => import('./payOutVest/Component')),
  useChoices: useVestChoices,
  useLive: useVest,
})

export const makeSetUpVestingAction = actionMaker(setUpVestingSpec, {
  Icon: emoji('⏳'),
  category: 'treasury',
  Component: lazy(() => import('./setUpVesting/Component')),
  useChoices: useFactoryChoices,
})
