import { lazy } from 'react'
import { emoji } from '../../ui/icons'
import { actionMaker } from '../actionMaker'
import { becomeApproverSpec } from './becomeApprover/spec'
import { useDelegationDefaults } from './delegation'

export { makeEnableApproverAction } from './enableApprover'
export { makeEnableMultipleChoiceAction } from './enableMultipleChoice'
export { makeProposalConfigAction } from './proposalConfig'
export { makeProposalModulesAction } from './proposalModules'
export { makeProposingTermsAction } from './proposingTerms'

export const makeBecomeApproverAction = actionMaker(becomeApproverSpec, {
  Icon: emoji('🧑‍⚖️'),
  category: 'governance',
  Component: lazy(() => import('./becomeApprover/Component')),
  useDefaults: useDelegationDefaults,
})
