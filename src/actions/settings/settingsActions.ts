import type { ActionOptions, AnyAction } from '../types'
import { supports } from '../../core/cosmos/contractVersion'
import type { Dao } from '../../core/daos/types'
import { makeBecomeApproverAction } from './becomeApprover'
import { makeEnableApproverAction } from './enableApprover'
import { makeEnableMultipleChoiceAction } from './enableMultipleChoice'
import { configurableModules } from './modules'
import { makeProposalConfigAction } from './proposalConfig'
import { makeProposalModulesAction } from './proposalModules'
import { makeProposingTermsAction } from './proposingTerms'

/** The actions that change how a DAO DAO core takes and decides proposals, in matching order. */
export function settingsActions(options: ActionOptions, dao: Dao): AnyAction[] {
  const modules = configurableModules(dao)
  const hasV2 = modules?.some(({ version }) => supports(version, 'prePropose'))
  return [
    modules && makeProposalConfigAction(options, modules),
    modules && hasV2 && makeProposingTermsAction(options, modules),
    modules && makeEnableApproverAction(options, modules),
    makeEnableMultipleChoiceAction(options, dao),
    makeBecomeApproverAction(options),
    makeProposalModulesAction(options, dao),
  ].flatMap((action): AnyAction[] => (action ? [action] : []))
}
