import { useWatch } from 'react-hook-form'
import { AddressInput } from '../../ui/inputs/AddressInput'
import type { InputProps } from '../../ui/inputs/useInput'
import { NestedActionsInput } from '../../editor/nested/NestedActionsInput'
import type { NestedActions } from '../../core/read/fieldValues'

type Props = {
  /** The input for the account that the nested actions run as. */
  signer: InputProps
  messages: InputProps
  /** The connection, where they run on another chain. */
  via?: string
  suggestions?: { address: string; note?: string }[]
}

/** Edits or shows the two fields of a `nestedMessages` shape. */
export function SignedActionsInput({ signer, messages, via, suggestions }: Props) {
  const remote = via !== undefined
  const address = useWatch({ name: signer.fieldName }) as string
  const msgs = useWatch({ name: `${messages.fieldName}.msgs` }) as NestedActions['msgs']
  // Protobuf messages name their own signer, which cannot be read where their type is unknown.
  const required = !msgs?.length || msgs.some((msg) => !('stargate' in msg || 'any' in msg))
  return (
    <>
      <AddressInput
        {...signer}
        required={required}
        prefix={remote ? null : undefined}
        suggestions={suggestions}
      />
      <NestedActionsInput {...messages} sender={address} remote={remote} via={via} />
    </>
  )
}
