import { Address } from '../../../ui/Address'
import { CoinList } from '../../../ui/CoinList'
import { CoinsInput } from '../../../ui/inputs/CoinsInput'
import { IntegerInput } from '../../../ui/inputs/NumberInput'
import { TimestampInput } from '../../../ui/inputs/TimestampInput'
import { CoinInput } from '../../../ui/inputs/CoinInput'
import { ChannelInput } from '../ibcInputs'
import type { LiveProps } from '../../lookups/withLive'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { OwnAccounts } from '../remoteAccounts'
import { MemoInput, RecipientInput } from './inputs'
import type { IbcTransferData } from './spec'

export default function IbcTransferComponent(props: LiveProps<IbcTransferData, OwnAccounts['accounts']>) {
  const { field, lead } = useActionForm(props)
  const { to, channel, memo, heightForm, spelling } = props.data
  const needsTime = heightForm !== 'set'

  return (
    <>
      {lead({ amount: <CoinList coins={[props.data]} />, to: <Address address={to} short />, channel })}
      <ChannelInput {...field('channel')} />
      <RecipientInput {...field('to')} hasMemo={Boolean(memo)} ownAccounts={props.live} />
      <CoinInput field={field} coin={props.data} showBalance />
      <MemoInput {...field('memo')} />
      <TimestampInput {...field('timeout')} optional={!needsTime} />
      {!needsTime && (
        <div className="field-row">
          <IntegerInput {...field('revision')} />
          <IntegerInput {...field('height')} />
        </div>
      )}
      {props.data.dialect === 'neutron' && spelling !== 'native' && (
        <>
          {props.data.recvFee.length > 0 && <CoinsInput {...field('recvFee')} required={false} />}
          <CoinsInput {...field('ackFee')} />
          <CoinsInput {...field('timeoutFee')} />
        </>
      )}
    </>
  )
}
