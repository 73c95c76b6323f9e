import type { ActionComponentProps } from '../../types'
import { useActionForm } from '../../useActionForm'
import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { DurationInput } from '../../../ui/inputs/DurationInput'
import { InstalledCode } from '../InstalledCode'
import { ThresholdInput } from '../RuleInputs'
import { type BecomeApproverData, CODE_NAMES } from './spec'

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
