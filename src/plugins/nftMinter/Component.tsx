import {
  type ActionComponent,
  Address,
  AddressInput,
  Fact,
  Notice,
  SafeText,
  Shown,
  TokenAmount,
  useActionForm,
  useAnswer,
  useFollower,
} from 'cw-docket'
import { useEffect } from 'react'
import { useFormContext } from 'react-hook-form'
import type { BuyNftData } from '.'
import { GET_CONFIG, type Sale, toSale } from './sale'

export const BuyNftComponent: ActionComponent<BuyNftData> = (props) => {
  const { field, lead, text } = useActionForm(props)
  const { setValue, clearErrors } = useFormContext()
  const { contract, payment, denom, amount } = props.data
  const token = { type: payment, denom }
  const sale = toSale(useAnswer(contract, GET_CONFIG))
  const isExact = sale?.token.type === payment && sale.token.denom === denom && sale.price === amount

  const amountName = field('amount').fieldName
  const paying = ({ token, price }: Sale) => ({
    [`${props.fieldNamePrefix}payment`]: token.type,
    [`${props.fieldNamePrefix}denom`]: token.denom,
    [amountName]: price,
  })
  const payPrice = (now: Sale) =>
    Object.entries(paying(now)).forEach(([name, value]) => setValue(name, value))

  // Only a new action takes the price automatically. A draft must not pay more because the
  // minter's price has changed.
  useFollower(amountName, (valueAt) =>
    props.isCreating && sale && valueAt(amountName) === '' ? paying(sale) : {},
  )
  const minterName = sale && field('contract').fieldName
  useEffect(() => void (minterName && clearErrors(minterName)), [minterName, clearErrors])

  return (
    <>
      {lead({
        contract: <Address address={contract} short />,
        price: <TokenAmount token={token} amount={amount} />,
      })}
      <AddressInput {...field('contract')} validation={[() => sale !== undefined || text('notAMinter')]} />
      {sale && (
        <>
          <Fact label={text('collection')}>
            <SafeText>{sale.name}</SafeText>
          </Fact>
          <Fact label={text('left')}>{text('leftOf', { left: sale.left, total: sale.total })}</Fact>
        </>
      )}
      {amount !== '' && (
        <Fact label={text('amount')}>
          <Shown fieldNamePrefix={props.fieldNamePrefix} fields={['payment', 'denom', 'amount']}>
            <TokenAmount token={token} amount={amount} detailed />
          </Shown>
        </Fact>
      )}
      {sale?.left === 0 && (
        <Notice tone="warning" code="soldOut">
          {text('soldOut')}
        </Notice>
      )}
      {sale && !isExact && (
        <Notice tone="warning" code="wrongPrice">
          {text('wrongPrice')} <TokenAmount token={sale.token} amount={sale.price} />{' '}
          {props.isCreating && (
            <button type="button" className="link" onClick={() => payPrice(sale)}>
              {text('payPrice')}
            </button>
          )}
        </Notice>
      )}
    </>
  )
}
