import type { ActionComponentProps } from '../../types'
import { useActionForm } from '../../useActionForm'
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
