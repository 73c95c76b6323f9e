import type { ActionComponentProps } from '../../../actions/types'
import { useActionForm } from '../../../actions/useActionForm'
import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { InstalledCode } from '../parts/InstalledCode'
import { DepositInput, PolicyInput } from '../parts/TermsInputs'
import { CODE_NAME, type EnableApproverData } from '.'

export default function EnableApproverComponent(props: ActionComponentProps<EnableApproverData>) {
  const { field, lead } = useActionForm(props)
  const { module, approver } = props.data
  return (
    <>
      {lead({ module: <Address address={module} short />, approver: <Address address={approver} short /> })}
      <AddressInput {...field('module')} disabled />
      <AddressInput {...field('approver')} />
      <DepositInput {...field('deposit')} />
      <PolicyInput {...field('policy')} />
      <InstalledCode names={[CODE_NAME]} />
    </>
  )
}
