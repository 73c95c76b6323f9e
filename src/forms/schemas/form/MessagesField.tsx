import { toHex, toUtf8 } from '@cosmjs/encoding'
import { useController, useFormContext, useWatch } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { isJsonObject, jsonAt, stringifyJson } from '../../../core/cosmos/json'
import { InputErrorMessage } from '../../../ui/inputs/InputErrorMessage'
import { NestedActionsInput } from '../../../editor/nested/NestedActionsInput'
import { useFollower } from '../../../editor/live/useFollower'
import { validateJSON } from '../../../ui/validators'
import { withValueAt } from '../model/editing'
import { type FieldProps, type FormState, isUnset } from './FormState'
import { GroupFrame } from './frames'
import type { NestedActions } from '../../../core/read/fieldValues'

/**
 * `agreed` is the JSON at which the editor and the message last matched, which shows which of
 * them has changed since.
 */
type EditorState = NestedActions & { agreed: string }

type Props = FieldProps & NonNullable<FormState['nested']>

export function isEditableAsActions({ type, value, onClear }: FieldProps): boolean {
  if (type.kind === 'list') return Array.isArray(value) && value.every(isJsonObject)
  return isJsonObject(value) || (isUnset(value) && (value === null || onClear !== undefined))
}

/**
 * A CosmosMsg, or a list of them, as nested actions. Their editor's state lives in the page's form beside the
 * message, so it is validated and saved with the rest, and each change is written into the message.
 */
export function MessagesField({ sender, fieldName, parse, ...props }: Props) {
  const { getValues } = useFormContext()
  const { type, path, onClear } = props
  const isList = type.kind === 'list'
  // Keys may hold dots and digits, which mean something in a field's name.
  const name = `${fieldName}Actions.at${toHex(toUtf8(stringifyJson(path)))}`
  useWatch({ name })

  useFollower(name, (valueAt) => {
    const state = valueAt(name) as EditorState | undefined
    if (validateJSON(valueAt(fieldName)) !== true) return {}
    const message = parse(String(valueAt(fieldName)))
    const inMessage = [jsonAt(message, ...path)].flat().filter(isJsonObject)
    const agreed = stringifyJson(inMessage)
    if (state?.agreed !== agreed) return { [name]: { msgs: inMessage, agreed } }
    const { msgs } = state
    if (!msgs || (!isList && msgs.length > 1) || stringifyJson(msgs) === agreed) return {}
    const unset = onClear && typeof path.at(-1) === 'string' ? undefined : null
    return {
      [`${name}.agreed`]: stringifyJson(msgs),
      [fieldName]: stringifyJson(withValueAt(message, path, isList ? msgs : (msgs[0] ?? unset)), 2),
      [`${fieldName}ByForm`]: true,
    }
  })

  return (
    <GroupFrame {...props}>
      {getValues(name) && <Editor name={name} sender={sender} isList={isList} />}
    </GroupFrame>
  )
}

function Editor({ name, sender, isList }: { name: string; sender: string; isList: boolean }) {
  const { t } = useTranslation()
  const { getValues } = useFormContext()

  // Block both cases: the message still holds the last complete value, which must not be sent by mistake.
  function validate() {
    const { msgs } = getValues(name) as EditorState
    if (!msgs) return t('schemas.fault.incomplete')
    return isList || msgs.length <= 1 || t('schemas.fault.oneMessage')
  }
  // react-hook-form updates only components that have read the error, so read it at every render.
  const { error } = useController({ name: `${name}.agreed`, rules: { validate } }).fieldState

  return (
    <>
      <NestedActionsInput fieldName={name} sender={sender} />
      <InputErrorMessage error={validate() === true ? undefined : error} />
    </>
  )
}
