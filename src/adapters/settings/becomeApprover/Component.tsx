import type { ActionComponentProps } from '../../../actions/types'
import { useActionForm } from '../../../actions/useActionForm'
import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { DurationInput } from '../../../ui/inputs/DurationInput'
import { InstalledCode } from '../parts/InstalledCode'
import { ThresholdInput } from '../parts/RuleInputs'
import { type BecomeApproverData, CODE_NAMES } from '.'

export default function BecomeApproverComponent(props: ActionComponentProps<BecomeApproverData>) {
  const { field, lead } = useActionForm(props)
  return (
    <>
      {lead({ contract: <Address address={props.data.approvalContract} short /> })}
      <AddressInput {...field('approvalContract')} />
      <ThresholdInput {...field('threshold')} />
      <DurationInput {...field('period')} />
      <InstalledCode names={CODE_NAMES} withRules />
    </>
  )
}
