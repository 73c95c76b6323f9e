import { isJsonObject, parseJson } from '../../../core/cosmos/json'
import { Address } from '../../../ui/Address'
import { CoinList } from '../../../ui/CoinList'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { AmountInput } from '../../../ui/inputs/AmountInput'
import { CoinsInput } from '../../../ui/inputs/CoinsInput'
import { SelectInput } from '../../../ui/inputs/SelectInput'
import { TokenInput } from '../../../ui/inputs/TokenInput'
import { SafeText } from '../../../ui/SafeText'
import { TokenAmount } from '../../../ui/TokenAmount'
import { MessageInput } from '../../../forms/schemas/MessageInput'
import type { ActionComponent } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { ExecuteData } from './spec'

export const ExecuteComponent: ActionComponent<ExecuteData> = (props) => {
  const { field, lead, text } = useActionForm(props)
  const { contract, message, payment, funds, amount } = props.data
  const token = payment === 'cw20' ? { type: payment, denom: props.data.token } : undefined

  return (
    <>
      {lead(
        {
          method: <Method message={message} />,
          contract: <Address address={contract} short />,
          funds: token ? <TokenAmount token={token} amount={amount} /> : <CoinList coins={funds} />,
        },
        token || funds.length > 0 ? 'leadWithFunds' : 'lead',
      )}
      <AddressInput {...field('contract')} />
      <MessageInput
        {...field('message')}
        kind={token ? 'receive' : 'execute'}
        contract={contract}
        token={token?.denom}
      />
      {(props.isCreating || token) && (
        <SelectInput {...field('payment')}>
          <option value="native">{text('payNative')}</option>
          <option value="cw20">{text('payCw20')}</option>
        </SelectInput>
      )}
      {token ? (
        <div className="field-row">
          <TokenInput {...field('token')} type="cw20" />
          <AmountInput {...field('amount')} token={token} showBalance />
        </div>
      ) : (
        <CoinsInput {...field('funds')} />
      )}
    </>
  )
}

/** An execute message is named by its one key, or is a bare string. */
function Method({ message }: { message: string }) {
  const value = parseJson(message)
  const name = isJsonObject(value) ? Object.keys(value).join(', ') : value
  return (
    <code>
      <SafeText>{typeof name === 'string' && name !== '' ? name : '…'}</SafeText>
    </code>
  )
}
