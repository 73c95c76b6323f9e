import { OwnValidator } from '../OwnValidator'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { UnjailValidatorData } from './spec'

export default function UnjailValidatorComponent(props: ActionComponentProps<UnjailValidatorData>) {
  const { lead } = useActionForm(props)

  return (
    <>
      {lead()}
      <OwnValidator signer={props.data.signer} />
    </>
  )
}
