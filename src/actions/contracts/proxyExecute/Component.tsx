import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { CoinsInput } from '../../../ui/inputs/CoinsInput'
import { NestedActionsInput } from '../../../editor/nested/NestedActionsInput'
import { OptionsInput } from '../../inputs/OptionsInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import { METHODS, type ProxyExecuteData } from './spec'

export default function ProxyExecuteComponent(props: ActionComponentProps<ProxyExecuteData>) {
  const { field, lead, text } = useActionForm(props)
  const { proxy } = props.data
  return (
    <>
      {lead({ proxy: <Address address={proxy} short /> })}
      <AddressInput {...field('proxy')} />
      <OptionsInput {...field('method')} names={[...METHODS]} text={text} />
      <CoinsInput {...field('funds')} />
      <NestedActionsInput {...field('nested')} sender={proxy} />
    </>
  )
}
