import { useId } from 'react'
import { useWatch } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { normalizeAddress } from '../../../core/cosmos/address'
import { revealInvisible } from '../../../core/cosmos/invisible'
import { isIbcRecipient } from '../../../core/cosmos/ibcRecipient'
import { Address } from '../../../ui/Address'
import { CleanedInput } from '../../../ui/inputs/CleanedInput'
import { JsonInput } from '../../../ui/inputs/JsonInput'
import { TextAreaInput } from '../../../ui/inputs/TextInput'
import type { InputProps } from '../../../ui/inputs/useInput'
import { validateAddress, validateJSON } from '../../../ui/validators'
import type { OwnAccounts } from '../remoteAccounts'

type RecipientProps = InputProps & { hasMemo: boolean; ownAccounts: OwnAccounts['accounts'] }

export function RecipientInput({ hasMemo, ownAccounts = [], ...props }: RecipientProps) {
  const { t } = useTranslation()
  // Some DOM implementations look a list up by a selector, in which React's colons are not valid.
  const listId = useId().replaceAll(':', '')
  return (
    <CleanedInput
      {...props}
      clean={normalizeAddress}
      check={(text: string) => isIbcRecipient(text, hasMemo) || validateAddress(text)}
      show={(address) => <Address address={address} />}
      box={{ className: 'mono', autoCapitalize: 'none', list: listId }}
      after={
        <datalist id={listId}>
          {ownAccounts.map(({ address, via, kind, chainName }) => (
            <option
              key={via}
              value={address}
              label={t(`actions.ibcTransfer.own.${kind}`, { chain: revealInvisible(chainName) })}
            />
          ))}
        </datalist>
      }
    />
  )
}

/**
 * A memo in JSON is an instruction to the other chain, so readers get it laid out, with its
 * inner messages opened.
 */
export function MemoInput(props: InputProps) {
  const memo = (useWatch({ name: props.fieldName }) as string | null) ?? ''
  const isInstruction = props.disabled && memo.trimStart().startsWith('{') && validateJSON(memo) === true
  return isInstruction ? <JsonInput {...props} /> : <TextAreaInput {...props} rows={2} optional />
}
