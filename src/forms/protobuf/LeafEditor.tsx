import { t } from 'i18next'
import { useWatch } from 'react-hook-form'
import { isJsonObject, type Json } from '../../core/cosmos/json'
import { BYTES, GO_ZERO_TIME } from '../../core/cosmos/protobuf/OpenedAny'
import type { Schema } from '../../core/cosmos/protobuf/schema'
import { FormSwitch } from '../../ui/inputs/FormSwitch'
import { JsonInput } from '../../ui/inputs/JsonInput'
import { SelectInput } from '../../ui/inputs/SelectInput'
import { TextAreaInput, TextInput } from '../../ui/inputs/TextInput'
import { TimestampInput } from '../../ui/inputs/TimestampInput'
import type { InputProps } from '../../ui/inputs/useInput'
import { validateAddress } from '../../ui/validators'
import { validateBase64 } from '../../ui/inputs/validateBase64'

const LOOKS_LIKE_AN_ADDRESS = /^\s*[a-z]+1[a-z\d]{30,}\s*$/

/** Edits a value that has no fields of its own. */
export function LeafEditor({ schema, ...props }: InputProps & { schema: Schema }) {
  const value = useWatch({ name: props.fieldName }) as Json
  switch (schema.kind) {
    case 'flag':
      return <FormSwitch {...props} />
    case 'integer':
    case 'long':
      return <TextInput {...props} required validation={[validateWhole]} />
    case 'enum':
      return (
        <SelectInput {...props}>
          {schema.names
            .filter((name) => name !== 'UNRECOGNIZED')
            .map((name) => (
              <option key={name}>{name}</option>
            ))}
        </SelectInput>
      )
    case 'timestamp':
      return value === GO_ZERO_TIME ? null : <TimestampInput {...props} optional />
    case 'bytes':
      return <TextInput {...props} hint={t('chainActions.base64')} validation={[validateBase64]} />
    case 'json':
      if (!isJsonObject(value)) return <JsonInput {...props} required />
      return <LeafEditor {...props} fieldName={`${props.fieldName}.${BYTES}`} schema={{ kind: 'bytes' }} />
    default:
      return (
        <TextAreaInput {...props} rows={String(value).split('\n').length} validation={[validateIfAddress]} />
      )
  }
}

function validateWhole(text: string): true | string {
  return /^-?\d+$/.test(text) || t('validation.integer')
}

/** No schema says which strings are addresses, so any text that looks like one is validated as one. */
function validateIfAddress(text: string): true | string {
  if (!LOOKS_LIKE_AN_ADDRESS.test(text)) return true
  return text === text.trim() ? validateAddress(text) : t('chainActions.spaceAroundAddress')
}
