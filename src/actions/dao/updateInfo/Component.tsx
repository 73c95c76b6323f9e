import { supports } from '../../../core/cosmos/contractVersion'
import { FormSwitch } from '../../../ui/inputs/FormSwitch'
import { JsonInput } from '../../../ui/inputs/JsonInput'
import { TextAreaInput, TextInput } from '../../../ui/inputs/TextInput'
import { daoCoreVersion } from '../../daoCoreVersion'
import type { ActionComponent } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import { useActionOptions } from '../../../actionBase/useActions'
import type { UpdateInfoData } from './spec'

export const UpdateInfoComponent: ActionComponent<UpdateInfoData> = (props) => {
  const { field, lead } = useActionForm(props)
  const { data } = props
  const hasUri = supports(daoCoreVersion(useActionOptions()) ?? '', 'daoUri')

  return (
    <>
      {lead()}
      <TextInput {...field('name')} />
      <TextAreaInput {...field('description')} required={false} />
      <TextInput {...field('image_url')} optional />
      {hasUri && <TextInput {...field('dao_uri')} optional />}
      {data.automatically_add_cw20s !== null && <FormSwitch {...field('automatically_add_cw20s')} />}
      {data.automatically_add_cw721s !== null && <FormSwitch {...field('automatically_add_cw721s')} />}
      {data.others !== '{}' && <JsonInput {...field('others')} />}
    </>
  )
}
