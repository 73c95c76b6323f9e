import { fromBase64 } from '@cosmjs/encoding'
import { Address } from '../../../ui/Address'
import { Fact } from '../../../ui/Fact'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { CoinsInput } from '../../../ui/inputs/CoinsInput'
import { JsonInput } from '../../../ui/inputs/JsonInput'
import { IntegerInput } from '../../../ui/inputs/NumberInput'
import { TextInput } from '../../../ui/inputs/TextInput'
import { validatePositive } from '../../../ui/validators'
import { validateBase64 } from '../../../ui/inputs/validateBase64'
import type { LiveProps } from '../../lookups/withLive'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { Instantiate2Data } from './spec'

const MAX_SALT_BYTES = 64

export default function Instantiate2Component({
  live: predicted,
  ...props
}: LiveProps<Instantiate2Data, string>) {
  const { field, lead, text } = useActionForm(props)
  const isTrimmed = (label: string) => label === label.trim() || text('labelSpaces')
  const fitsSalt = (salt: string) => fromBase64(salt).length <= MAX_SALT_BYTES || text('saltTooLong')

  return (
    <>
      {lead({ label: props.data.label, codeId: props.data.codeId })}
      <div className="field-row">
        <IntegerInput {...field('codeId')} validation={[validatePositive]} />
        <TextInput {...field('label')} validation={[isTrimmed]} />
      </div>
      <TextInput {...field('salt')} validation={[validateBase64, fitsSalt]} />
      {predicted && (
        <Fact label={text('predicted')}>
          <Address address={predicted} />
        </Fact>
      )}
      <JsonInput {...field('message')} />
      <AddressInput {...field('admin')} optional />
      <CoinsInput {...field('funds')} />
    </>
  )
}
