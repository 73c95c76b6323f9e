import { OwnValidator } from '../OwnValidator'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { WithdrawCommissionData } from './spec'

export default function WithdrawCommissionComponent(props: ActionComponentProps<WithdrawCommissionData>) {
  const { lead } = useActionForm(props)

  return (
    <>
      {lead()}
      <OwnValidator signer={props.data.signer} />
    </>
  )
}
