import { CreatedContracts } from '../CreatedContracts'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { CoinsInput } from '../../../ui/inputs/CoinsInput'
import { IntegerInput } from '../../../ui/inputs/NumberInput'
import { TextInput } from '../../../ui/inputs/TextInput'
import { validatePositive } from '../../../ui/validators'
import { MessageInput } from '../../../forms/schemas/MessageInput'
import type { LiveProps } from '../../lookups/withLive'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { InstantiateData } from './spec'

export function InstantiateComponent({ live: created, ...props }: LiveProps<InstantiateData, string[]>) {
  const { field, lead, text } = useActionForm(props)
  // wasmd refuses a label with spaces at its ends, but only when the proposal is executed.
  const isTrimmed = (label: string) => label === label.trim() || text('labelSpaces')

  return (
    <>
      {lead({ label: props.data.label, codeId: props.data.codeId })}
      <CreatedContracts created={created} />
      <div className="field-row">
        <IntegerInput {...field('codeId')} validation={[validatePositive]} />
        <TextInput {...field('label')} validation={[isTrimmed]} />
      </div>
      <MessageInput {...field('message')} kind="instantiate" codeId={props.data.codeId} />
      <AddressInput {...field('admin')} optional />
      <CoinsInput {...field('funds')} />
    </>
  )
}
