import { CoinsInput } from '../../../ui/inputs/CoinsInput'
import { AnyInput } from '../../../forms/protobuf/AnyInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { GovLegacyProposalData } from './spec'

export default function GovLegacyProposalComponent(props: ActionComponentProps<GovLegacyProposalData>) {
  const { field, lead } = useActionForm(props)
  const { title } = props.data.content

  return (
    <>
      {typeof title === 'string' ? lead({ title }) : lead({}, 'leadUntitled')}
      <AnyInput {...field('content')} types={/\.(?!Msg)\w+Proposal$/} />
      <CoinsInput {...field('deposit')} />
    </>
  )
}
