import { useFormContext } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { ListInput } from '../../../ui/inputs/ListInput'
import { IntegerInput } from '../../../ui/inputs/NumberInput'
import type { ManageMembersData } from './spec'

type Props = ActionComponentProps<ManageMembersData> & { members?: { address: string; power: string }[] }

export function ManageMembersComponent({ members, ...props }: Props) {
  const { t } = useTranslation()
  const { getValues } = useFormContext()
  const { field, lead, text } = useActionForm(props)
  const suggestions = members?.map(({ address, power }) => ({
    address,
    note: text('currentWeight', { power }),
  }))

  function isListedOnce(address: string) {
    const rows = (['add', 'remove'] as const).flatMap(
      (list) => getValues(field(list).fieldName) as { addr: string }[],
    )
    return rows.filter(({ addr }) => addr === address).length <= 1 || t('validation.repeated')
  }
  const member = { label: text('member'), suggestions, validation: [isListedOnce] }

  return (
    <>
      {lead({ added: props.data.add.length, removed: props.data.remove.length })}
      <ListInput {...field('add')} addLabel={text('addRow')} newRow={{ addr: '', weight: '1' }}>
        {(row) => (
          <>
            <AddressInput {...row.field('addr')} {...member} />
            <IntegerInput {...row.field('weight')} label={text('weight')} />
          </>
        )}
      </ListInput>
      <ListInput {...field('remove')} addLabel={text('removeRow')} newRow={{ addr: '' }}>
        {(row) => <AddressInput {...row.field('addr')} {...member} />}
      </ListInput>
      <AddressInput {...field('group')} disabled />
    </>
  )
}
