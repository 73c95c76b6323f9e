import { lazy } from 'react'
import { emoji } from '../../ui/icons'
import { actionMaker } from '../actionMaker'
import { useStakingDefaults } from '../lookups/useLocal'
import { claimRewardsSpec } from './claimRewards/spec'
import { createValidatorSpec } from './createValidator/spec'
import { delegateSpec } from './delegate/spec'
import { editValidatorSpec } from './editValidator/spec'
import { redelegateSpec } from './redelegate/spec'
import { setWithdrawAddressSpec } from './setWithdrawAddress/spec'
import { undelegateSpec } from './undelegate/spec'
import { unjailValidatorSpec } from './unjailValidator/spec'
import { withdrawCommissionSpec } from './withdrawCommission/spec'

export const makeClaimRewardsAction = actionMaker(claimRewardsSpec, {
  Icon: emoji('🌾'),
  Component: lazy(() => import('./claimRewards/Component')),
  category: 'treasury',
  module: 'distribution',
})

export const makeCreateValidatorAction = actionMaker(createValidatorSpec, {
  Icon: emoji('🏗️'),
  Component: lazy(() => import('./createValidator/Component')),
  module: 'staking',
  useDefaults: useStakingDefaults,
})

export const makeDelegateAction = actionMaker(delegateSpec, {
  Icon: emoji('🥩'),
  Component: lazy(() => import('./delegate/Component')),
  category: 'treasury',
  module: 'staking',
  useDefaults: useStakingDefaults,
})

export const makeEditValidatorAction = actionMaker(editValidatorSpec, {
  Icon: emoji('🛠️'),
  Component: lazy(() => import('./editValidator/Component')),
  module: 'staking',
})

export const makeRedelegateAction = actionMaker(redelegateSpec, {
  Icon: emoji('🔀'),
  Component: lazy(() => import('./redelegate/Component')),
  category: 'treasury',
  module: 'staking',
  useDefaults: useStakingDefaults,
})

export const makeSetWithdrawAddressAction = actionMaker(setWithdrawAddressSpec, {
  Icon: emoji('📮'),
  Component: lazy(() => import('./setWithdrawAddress/Component')),
  category: 'treasury',
  module: 'distribution',
})

export const makeUndelegateAction = actionMaker(undelegateSpec, {
  Icon: emoji('⏳'),
  Component: lazy(() => import('./undelegate/Component')),
  category: 'treasury',
  module: 'staking',
  useDefaults: useStakingDefaults,
})

export const makeUnjailValidatorAction = actionMaker(unjailValidatorSpec, {
  Icon: emoji('🔓'),
  Component: lazy(() => import('./unjailValidator/Component')),
  module: 'slashing',
})

export const makeWithdrawCommissionAction = actionMaker(withdrawCommissionSpec, {
  Icon: emoji('🧾'),
  Component: lazy(() => import('./withdrawCommission/Component')),
  module: 'distribution',
})
