import { OwnValidator } from '../../modules/OwnValidator'
import type { ActionComponent } from '../../types'
import { useActionForm } from '../../useActionForm'
import type { UnjailValidatorData } from '.'

export const UnjailValidatorComponent: ActionComponent<UnjailValidatorData> = (props) => {
  const { lead } = useActionForm(props)

  return (
    <>
      {lead()}
      <OwnValidator signer={props.data.signer} />
    </>
  )
}
