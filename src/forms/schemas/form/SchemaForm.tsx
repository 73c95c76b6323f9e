import { type Json, sameJson } from '../../../core/cosmos/json'
import { withValueAt } from '../model/editing'
import { resembles } from '../model/resembles'
import type { SchemaType } from '../model/SchemaType'
import { type FormState, FormStateContext } from './FormState'
import { ValueField } from './ValueField'

type Props = Pick<FormState, 'showsAllFaults' | 'nested'> & {
  type: SchemaType
  label: string
  /** Gives the value as it is now, so that two changes in one turn both count. */
  read(): Json
  write(value: Json): void
}

/** Fields for a value of any type. Each edit changes one place in the value and leaves the rest as it is. */
export function SchemaForm({ type, label, read, write, ...settings }: Props) {
  const state: FormState = {
    ...settings,
    Field: ValueField,
    setAt: (path, value) => write(withValueAt(read(), path, value) ?? null),
  }
  const value = read()
  const isUntouched = sameJson(value, {}) && !resembles(type, value)
  return (
    <FormStateContext.Provider value={state}>
      <ValueField type={type} value={isUntouched ? null : value} path={[]} label={label} />
    </FormStateContext.Provider>
  )
}
