import { useTranslation } from 'react-i18next'
import { CreatedContracts } from './CreatedContracts'
import { Fact } from '../../ui/Fact'
import { AddressInput } from '../../ui/inputs/AddressInput'
import { TextInput } from '../../ui/inputs/TextInput'
import type { LiveProps } from '../lookups/withLive'
import { useActionForm } from '../../actionBase/useActionForm'
import type { Creation } from './creation'

/**
 * The `creationFields`, with the labels of Instantiate. `live` is what the message created, once executed.
 */
export function CreationInputs({ live: created, ...props }: LiveProps<Creation, string[]>) {
  const { t } = useTranslation()
  const { field } = useActionForm(props)
  const text = (name: string) => t(`actions.instantiate.${name}`)
  const isTrimmed = (label: string) => label === label.trim() || text('labelSpaces')

  return (
    <>
      <TextInput {...field('label')} validation={[isTrimmed]} />
      <AddressInput {...field('admin')} hint={text('adminHint')} optional />
      <Fact label={text('codeId')}>{props.data.codeId}</Fact>
      <CreatedContracts created={created} />
    </>
  )
}
