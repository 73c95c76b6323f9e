import { CoinsInput } from '../../../ui/inputs/CoinsInput'
import { FormSwitch } from '../../../ui/inputs/FormSwitch'
import { TextAreaInput, TextInput } from '../../../ui/inputs/TextInput'
import { SignedActionsInput } from '../../inputs/SignedActionsInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { GovProposalData } from './spec'

export default function GovProposalComponent(props: ActionComponentProps<GovProposalData>) {
  const { field, lead } = useActionForm(props)

  return (
    <>
      {lead({ title: props.data.title })}
      <TextInput {...field('title')} />
      <TextAreaInput {...field('summary')} />
      <TextInput {...field('metadata')} required={props.data.messages.msgs?.length === 0} />
      <CoinsInput {...field('deposit')} />
      <FormSwitch {...field('expedited')} />
      <SignedActionsInput signer={field('authority')} messages={field('messages')} />
    </>
  )
}
