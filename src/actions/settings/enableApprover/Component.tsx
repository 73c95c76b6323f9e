import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { InstalledCode } from '../InstalledCode'
import { DepositInput, PolicyInput } from '../TermsInputs'
import { CODE_NAME, type EnableApproverData } from './spec'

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
