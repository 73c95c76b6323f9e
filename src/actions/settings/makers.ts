import { lazy } from 'react'
import { emoji } from '../../ui/icons'
import { actionMaker } from '../actionMaker'
import { becomeApproverSpec, CODE_NAMES } from './becomeApprover/spec'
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
  useDefaults: function useDefaults(options) {
    return useDelegationDefaults(options, CODE_NAMES[0])
  },
})
