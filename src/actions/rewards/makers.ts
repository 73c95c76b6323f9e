import { lazy } from 'react'
import { emoji } from '../../ui/icons'
import { actionMaker } from '../actionMaker'
import { useCreated } from '../contracts/useCreated'
import { useIsThisChain } from '../lookups/useLocal'
import { createDistributionSpec } from './createDistribution/spec'
import { createDistributorSpec } from './createDistributor/spec'
import { distributionChoices, useDistribution } from './distributions'
import { fundDistributionSpec } from './fundDistribution/spec'
import { pauseDistributionSpec } from './pauseDistribution/spec'
import { rateChangeField } from './rate'
import { resumeDistributionSpec } from './resumeDistribution/spec'
import { updateDistributionSpec } from './updateDistribution/spec'
import { useDistributorChoices } from './useDistributorChoices'
import { withdrawDistributionSpec } from './withdrawDistribution/spec'

export const makeCreateDistributionAction = actionMaker(createDistributionSpec, {
  Icon: emoji('🎁'),
  category: 'treasury',
  Component: lazy(() => import('./createDistribution/Component')),
  useChoices: useDistributorChoices,
})

export const makeCreateDistributorAction = actionMaker(createDistributorSpec, {
  Icon: emoji('🏭'),
  category: 'treasury',
  Component: lazy(() => import('./createDistributor/Component')),
  useLive: useCreated,
  useOffered: useIsThisChain,
})

export const makeFundDistributionAction = actionMaker(fundDistributionSpec, {
  Icon: emoji('🎁'),
  category: 'treasury',
  Component: lazy(() => import('./fundDistribution/Component')),
  useChoices: distributionChoices(({ token }) => ({ ...token, which: 'byId' as const })),
})

export const makePauseDistributionAction = actionMaker(pauseDistributionSpec, {
  Icon: emoji('⏸️'),
  category: 'treasury',
  Component: lazy(() => import('./pauseDistribution/Component')),
  useChoices: distributionChoices(({ rate }) => rate.kind !== 'paused' && { rate }),
  useLive: useDistribution,
})

export const makeResumeDistributionAction = actionMaker(resumeDistributionSpec, {
  Icon: emoji('▶️'),
  category: 'treasury',
  Component: lazy(() => import('./resumeDistribution/Component')),
  useChoices: distributionChoices(({ savedRate }) => savedRate !== undefined && { rate: savedRate }),
  useLive: useDistribution,
})

export const makeWithdrawDistributionAction = actionMaker(withdrawDistributionSpec, {
  Icon: emoji('↩️'),
  category: 'treasury',
  Component: lazy(() => import('./withdrawDistribution/Component')),
  useChoices: distributionChoices(() => ({})),
  useLive: useDistribution,
})

export const makeUpdateDistributionAction = actionMaker(updateDistributionSpec, {
  Icon: emoji('🎚️'),
  category: 'treasury',
  Component: lazy(() => import('./updateDistribution/Component')),
  useChoices: distributionChoices(({ rate }) => ({ rate })),
  useLive: useDistribution,
  useDefaults: () => ({ rate: { ...rateChangeField.initial, kind: 'unchanged' } as const }),
})
