import type { ActionComponentProps } from '../../../actions/types'
import { useActionForm } from '../../../actions/useActionForm'
import { DurationInput } from '../../../ui/inputs/DurationInput'
import { InstalledCode } from '../parts/InstalledCode'
import { PercentageInput } from '../parts/RuleInputs'
import { DepositInput, PolicyInput } from '../parts/TermsInputs'
import { CODE_NAMES, type EnableMultipleChoiceData } from '.'

export default function EnableMultipleChoiceComponent(props: ActionComponentProps<EnableMultipleChoiceData>) {
  const { field, lead } = useActionForm(props)
  return (
    <>
      {lead()}
      <PercentageInput {...field('quorum')} allowZero />
      <DurationInput {...field('period')} />
      <DepositInput {...field('deposit')} />
      <PolicyInput {...field('policy')} />
      <InstalledCode names={CODE_NAMES} withRules />
    </>
  )
}
