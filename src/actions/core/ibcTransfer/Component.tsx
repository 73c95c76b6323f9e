import { Address } from '../../../ui/Address'
import { CoinList } from '../../../ui/CoinList'
import { IntegerInput } from '../../../ui/inputs/NumberInput'
import { TimestampInput } from '../../../ui/inputs/TimestampInput'
import { Notice } from '../../../ui/Notice'
import { CoinInput } from '../../chain/CoinInput'
import { ChannelInput } from '../../chain/ibcInputs'
import type { ActionComponentProps } from '../../types'
import { useActionForm } from '../../useActionForm'
import { MemoInput, RecipientInput } from './inputs'
import type { TimeoutWarning } from './timeout'
import type { IbcTransferData } from '.'

type Props = ActionComponentProps<IbcTransferData> & {
  /** Set where the timeout is near or past. */
  timing?: TimeoutWarning
  isContract: boolean
}

export function IbcTransferComponent({ timing, isContract, ...props }: Props) {
  const { field, lead, text } = useActionForm(props)
  const { to, channel, memo, heightForm, spelling } = props.data
  const needsTime = heightForm !== 'set'

  return (
    <>
      {lead({ amount: <CoinList coins={[props.data]} />, to: <Address address={to} short />, channel })}
      <ChannelInput {...field('channel')} />
      <RecipientInput {...field('to')} hasMemo={Boolean(memo)} />
      <CoinInput field={field} coin={props.data} showBalance />
      <MemoInput {...field('memo')} />
      {memo && spelling === 'native' && isContract && (
        <Notice tone="warning" code="memoMayBeDropped">
          {text('memoMayBeDropped')}
        </Notice>
      )}
      <TimestampInput {...field('timeout')} optional={!needsTime} />
      {timing && (
        <Notice tone="warning" code={timing}>
          {text(timing)}
        </Notice>
      )}
      {!needsTime && (
        <div className="field-row">
          <IntegerInput {...field('revision')} />
          <IntegerInput {...field('height')} />
        </div>
      )}
    </>
  )
}
