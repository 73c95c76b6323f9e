import { toHex, toUtf8 } from '@cosmjs/encoding'
import { useEffect, useReducer } from 'react'
import { useController, useFormContext, useWatch } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import type { CosmosMsg } from '../../../core/cosmos/cosmosMsg'
import { isJsonObject, type Json, stringifyJson } from '../../../core/cosmos/json'
import { InputErrorMessage } from '../../../ui/inputs/InputErrorMessage'
import { NestedActionsInput } from '../../../editor/nested/NestedActionsInput'
import { useRule } from '../../../ui/inputs/rules'
import { type FieldProps, isUnset, useFormState } from './FormState'
import { GroupFrame } from './frames'
import type { NestedActions } from '../../../core/read/fieldValues'

/** `agreed` is the JSON that the editor and the message last both had, which tells who has changed since. */
type EditorState = NestedActions & { agreed: string }

type Props = FieldProps & { sender: string; fieldName: string }

export function isEditableAsActions({ type, value, onClear }: FieldProps): boolean {
  if (type.kind === 'list') return Array.isArray(value) && value.every(isJsonObject)
  return isJsonObject(value) || (isUnset(value) && (value === null || onClear !== undefined))
}

/**
 * A CosmosMsg, or a list of them, as nested actions. Their editor's state lives in the page's form beside the
 * message, so it is validated and saved with the rest, and each change is written into the message.
 */
export function MessagesField({ sender, fieldName, ...props }: Props) {
  const { getAt, setAt } = useFormState()
  const { getValues, setValue } = useFormContext()
  const { type, path, onClear } = props
  const isList = type.kind === 'list'
  // Keys may hold dots and digits, which mean something in a field's name.
  const name = `${fieldName}.at${toHex(toUtf8(stringifyJson(path)))}`
  const [generation, restart] = useReducer((count: number) => count + 1, 0)
  useWatch({ name })

  useEffect(() => {
    const state = getValues(name) as EditorState | undefined
    const inMessage = listOf(getAt(path))
    const text = stringifyJson(inMessage)
    if (state?.agreed !== text) {
      setValue(name, { msgs: inMessage, agreed: text })
      return restart()
    }
    const { msgs } = state
    if (!msgs || (!isList && msgs.length > 1) || stringifyJson(msgs) === text) return
    setValue(`${name}.agreed`, stringifyJson(msgs))
    if (!isList && msgs.length === 0 && onClear) onClear()
    else setAt(path, isList ? msgs : (msgs[0] ?? null))
  })

  return (
    <GroupFrame {...props}>
      {getValues(name) && <Editor key={generation} name={name} sender={sender} isList={isList} />}
    </GroupFrame>
  )
}

function Editor({ name, sender, isList }: { name: string; sender: string; isList: boolean }) {
  const { t } = useTranslation()
  const { getValues } = useFormContext()

  // In both cases the message still has the last value that was whole, which must not be sent in its place.
  function validate() {
    const { msgs } = getValues(name) as EditorState
    if (!msgs) return t('schemas.fault.incomplete')
    return isList || msgs.length <= 1 || t('schemas.fault.oneMessage')
  }
  const { fieldState } = useController({ name: `${name}.agreed`, rules: { validate } })
  useRule(`${name}.agreed`, validate)

  return (
    <>
      <NestedActionsInput fieldName={name} sender={sender} />
      <InputErrorMessage error={validate() === true ? undefined : fieldState.error} />
    </>
  )
}

function listOf(value: Json | undefined): CosmosMsg[] {
  return [value].flat().filter(isJsonObject)
}
