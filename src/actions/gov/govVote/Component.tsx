import { SelectInput } from '../../../ui/inputs/SelectInput'
import { TextInput } from '../../../ui/inputs/TextInput'
import { GovProposalInput } from '../GovProposalInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { GovVoteData } from './spec'

const OPTIONS = ['yes', 'no', 'no_with_veto', 'abstain']

export default function GovVoteComponent(props: ActionComponentProps<GovVoteData>) {
  const { field, lead, text } = useActionForm(props)
  const { proposalId, option, version } = props.data

  return (
    <>
      {lead({ option: text(`options.${option}`), proposalId })}
      <GovProposalInput {...field('proposalId')} />
      <SelectInput {...field('option')}>
        {OPTIONS.map((name) => (
          <option key={name} value={name}>
            {text(`options.${name}`)}
          </option>
        ))}
      </SelectInput>
      {version === 'v1' && <TextInput {...field('metadata')} required={false} />}
    </>
  )
}
