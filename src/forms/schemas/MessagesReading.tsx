import { FormProvider, useForm } from 'react-hook-form'
import type { Json } from '../../core/cosmos/json'
import { NestedActionsInput } from '../../editor/nested/NestedActionsInput'

/** A CosmosMsg, or a list of them, as cards. A schema does not say who will send them. */
export function MessagesReading({ value }: { value: Json }) {
  const form = useForm<Record<string, unknown>>({ values: { nested: { msgs: [value].flat() } } })
  return (
    <FormProvider {...form}>
      <NestedActionsInput fieldName="nested" sender="" disabled />
    </FormProvider>
  )
}
