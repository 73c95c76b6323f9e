import { VotingPeriodInput } from '../../inputs/VotingPeriodInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import { DelegationInput } from '../delegation'
import { InstalledCode } from '../InstalledCode'
import { PercentageInput } from '../RuleInputs'
import { DepositInput, PolicyInput } from '../TermsInputs'
import { CODE_NAMES, type EnableMultipleChoiceData } from './spec'

export default function EnableMultipleChoiceComponent(props: ActionComponentProps<EnableMultipleChoiceData>) {
  const { field, lead } = useActionForm(props)
  return (
    <>
      {lead()}
      <PercentageInput {...field('quorum')} allowZero />
      <VotingPeriodInput {...field('period')} />
      <DepositInput {...field('deposit')} />
      <PolicyInput {...field('policy')} />
      <DelegationInput {...field('delegationModule')} data={props.data} />
      <InstalledCode names={CODE_NAMES} withRules />
    </>
  )
}
