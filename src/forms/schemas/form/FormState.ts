import { type ComponentType, createContext, type ReactNode, useContext } from 'react'
import type { Json } from '../../../core/cosmos/json'
import { useDisplay } from '../../../ui/DisplayContext'
import { ownFault } from '../model/faults'
import type { Path, SchemaType } from '../model/SchemaType'

export type FormState = {
  /** Undefined takes the key or item out. */
  setAt(path: Path, value: Json | undefined): void
  /** The component for any value. Groups get it from the context, since importing it would be circular. */
  Field: ComponentType<FieldProps>
  /** Fields that are still blank are marked only after an attempt to go on. */
  showsAllFaults: boolean
  /** Who sends nested messages, the field that holds the whole message as text, and how that text is read. */
  nested?: { sender: string; fieldName: string; parse(text: string): Json }
}

export type FieldProps<Type = SchemaType> = {
  type: Type
  value: Json | undefined
  path: Path
  label: string
  /** Makes the field optional: this unsets it. */
  onClear?: () => void
  /** A button that takes the field away. */
  remove?: ReactNode
}

export const FormStateContext = createContext<FormState | undefined>(undefined)

export function useFormState(): FormState {
  const state = useContext(FormStateContext)
  if (!state) throw new Error('A field must be rendered inside a SchemaForm')
  return state
}

export function isUnset(value: Json | undefined): value is null | undefined {
  return value === undefined || value === null
}

/** The fault to show beside a field. */
export function useFault({ type, value, onClear }: FieldProps): string | undefined {
  const { showsAllFaults } = useFormState()
  const { bech32Prefix } = useDisplay()
  if (isUnset(value) && onClear) return undefined
  const isBlank = isUnset(value) || value === ''
  return isBlank && !showsAllFaults ? undefined : ownFault(type, value, bech32Prefix)
}
