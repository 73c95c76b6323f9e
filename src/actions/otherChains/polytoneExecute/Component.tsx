import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { SecondsInput } from '../../../ui/inputs/DurationInput'
import { TextInput } from '../../../ui/inputs/TextInput'
import { NestedActionsInput } from '../../../editor/nested/NestedActionsInput'
import { OptionsInput } from '../../inputs/OptionsInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { PolytoneExecuteData } from './spec'

const BASE64 = /^([A-Za-z\d+/]{4})*([A-Za-z\d+/]{2}==|[A-Za-z\d+/]{3}=)?$/

export default function PolytoneExecuteComponent(props: ActionComponentProps<PolytoneExecuteData>) {
  const { field, lead, text } = useActionForm(props)
  const { note, callback, nested } = props.data
  const isBase64 = (tag: string) => BASE64.test(tag) || text('notBase64')
  return (
    <>
      {lead({ note: <Address address={note} short /> }, nested.msgs?.length === 0 ? 'leadEmpty' : 'lead')}
      <AddressInput {...field('note')} />
      <SecondsInput {...field('timeout')} />
      <OptionsInput {...field('callback')} names={['none', 'call']} text={text} />
      {callback === 'call' && (
        <>
          <AddressInput {...field('receiver')} />
          <TextInput {...field('tag')} required={false} validation={[isBase64]} />
        </>
      )}
      <NestedActionsInput {...field('nested')} sender="" remote via={note} />
    </>
  )
}
