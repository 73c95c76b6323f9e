import { VotingPeriodInput } from '../../inputs/VotingPeriodInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { DelegationInput } from '../delegation'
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
      <VotingPeriodInput {...field('period')} />
      <DelegationInput {...field('delegationModule')} data={props.data} />
      <InstalledCode names={CODE_NAMES} withRules />
    </>
  )
}
