import { NestedActionsInput } from '../../../editor/nested/NestedActionsInput'
import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { IntegerInput } from '../../../ui/inputs/NumberInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { TimelockProposalData } from './spec'

export default function TimelockProposalComponent(props: ActionComponentProps<TimelockProposalData>) {
  const { field, lead } = useActionForm(props)
  const { timelock } = props.data
  return (
    <>
      {lead({ timelock: <Address address={timelock} short /> })}
      <AddressInput {...field('timelock')} />
      <IntegerInput {...field('proposalId')} />
      <NestedActionsInput {...field('nested')} sender={timelock} />
    </>
  )
}
