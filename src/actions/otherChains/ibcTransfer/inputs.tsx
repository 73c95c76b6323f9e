import { useWatch } from 'react-hook-form'
import { normalizeAddress } from '../../../core/cosmos/address'
import { isIbcRecipient } from '../../../core/cosmos/ibcRecipient'
import { Address } from '../../../ui/Address'
import { CleanedInput } from '../../../ui/inputs/CleanedInput'
import { JsonInput } from '../../../ui/inputs/JsonInput'
import { TextAreaInput } from '../../../ui/inputs/TextInput'
import type { InputProps } from '../../../ui/inputs/useInput'
import { validateAddress, validateJSON } from '../../../ui/validators'

export function RecipientInput({ hasMemo, ...props }: InputProps & { hasMemo: boolean }) {
  return (
    <CleanedInput
      {...props}
      clean={normalizeAddress}
      check={(text: string) => isIbcRecipient(text, hasMemo) || validateAddress(text)}
      show={(address) => <Address address={address} />}
      box={{ className: 'mono', autoCapitalize: 'none' }}
    />
  )
}

/** A memo in JSON is an instruction to the other chain, so readers get it laid out, with its inner messages opened. */
export function MemoInput(props: InputProps) {
  const memo = (useWatch({ name: props.fieldName }) as string | null) ?? ''
  const isInstruction = props.disabled && memo.trimStart().startsWith('{') && validateJSON(memo) === true
  return isInstruction ? <JsonInput {...props} /> : <TextAreaInput {...props} rows={2} optional />
}
