import { OwnValidator } from '../../modules/OwnValidator'
import type { ActionComponent } from '../../types'
import { useActionForm } from '../../useActionForm'
import type { WithdrawCommissionData } from '.'

export const WithdrawCommissionComponent: ActionComponent<WithdrawCommissionData> = (props) => {
  const { lead } = useActionForm(props)

  return (
    <>
      {lead()}
      <OwnValidator signer={props.data.signer} />
    </>
  )
}
