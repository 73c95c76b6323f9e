import { AddressInput } from '../../../ui/inputs/AddressInput'
import { ListInput } from '../../../ui/inputs/ListInput'
import { TextInput } from '../../../ui/inputs/TextInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { ListSubDaosData } from './spec'

export default function ListSubDaosComponent(props: ActionComponentProps<ListSubDaosData>) {
  const { field, lead, text } = useActionForm(props)
  const { add, remove, lists } = props.data
  return (
    <>
      {lead({ added: add.length, removed: remove.length })}
      <ListInput {...field('add')} addLabel={text('addRow')} newRow={{ addr: '', charter: null }}>
        {(row) => (
          <>
            <AddressInput {...row.field('addr')} label={text('dao')} />
            <TextInput {...row.field('charter')} label={text('charter')} optional />
          </>
        )}
      </ListInput>
      {lists === 'both' && (
        <ListInput {...field('remove')} addLabel={text('removeRow')} newRow={{ addr: '' }}>
          {(row) => <AddressInput {...row.field('addr')} label={text('dao')} />}
        </ListInput>
      )}
    </>
  )
}
