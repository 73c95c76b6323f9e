import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { UploadCodeData } from './spec'
import { UploadInputs } from './UploadInputs'

export default function UploadCodeComponent(props: ActionComponentProps<UploadCodeData>) {
  return (
    <>
      {useActionForm(props).lead()}
      <UploadInputs {...props} />
    </>
  )
}
