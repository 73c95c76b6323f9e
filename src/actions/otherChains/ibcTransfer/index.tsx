import { lazy } from 'react'
import { exampleAddress } from '../../../core/cosmos/address'
import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { emoji } from '../../../ui/icons'
import { type ChainData, defineChainAction } from '../../defineChainAction'
import { chainExamples } from '../../chainExamples'
import { proto } from '../../../core/read/protoFields'
import { asDigits, writtenAs } from '../../../core/read/protobufShapes'
import { byField } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { type ActionComponent, type ActionMaker, ActionOptionsContextType } from '../../types'
import { useActionOptions } from '../../useActions'
import { useDefaultTimeout } from './timeout'

const IbcTransferComponent = lazy(() => import('./Component'))

const fields = {
  channel: wire.text(),
  to: wire.text(),
  denom: wire.text(),
  amount: wire.amount(),
  memo: wire.optional(wire.text()),
  timeout: wire.optional(wire.timestamp()),
  /** `zero` is how Go writes that there is no timeout by height. */
  heightForm: wire.oneOf('none', 'zero', 'set'),
  revision: wire.integer(),
  height: wire.integer(),
}

export type IbcTransferData = ChainData<typeof fields>

const Component: ActionComponent<IbcTransferData> = (props) => (
  <IbcTransferComponent
    {...props}
    isContract={useActionOptions().context.type === ActionOptionsContextType.Dao}
  />
)

export const makeIbcTransferAction: ActionMaker<IbcTransferData> = (options) => {
  const { coin, farFuture } = chainExamples(options)
  const transfer = { ...coin, channel: 'channel-2', to: exampleAddress('osmo', 1) }
  return defineChainAction(options, {
    key: 'ibcTransfer',
    Icon: emoji('🛰️'),
    Component,
    fields,
    category: 'treasury',
    module: 'transfer',
    useDefaults: () => ({ timeout: useDefaultTimeout(options) }),
    native: ({ channel, to, denom, amount, memo, timeout, heightForm, revision, height }) => ({
      ibc: {
        transfer: {
          channel_id: channel,
          to_address: to,
          amount: { denom, amount },
          timeout: {
            timestamp: timeout,
            block: byField(heightForm, { none: undefined, set: { revision, height } }),
          },
          memo,
        },
      },
    }),
    protobuf: ({ signer, channel, to, denom, amount, memo, timeout, heightForm, revision, height }) => ({
      [TYPE]: '/ibc.applications.transfer.v1.MsgTransfer',
      sourcePort: 'transfer',
      sourceChannel: channel,
      token: { denom, amount },
      sender: signer,
      receiver: to,
      timeoutHeight: byField(heightForm, {
        none: undefined,
        zero: { revisionNumber: '0', revisionHeight: '0' },
        set: { revisionNumber: asDigits(revision), revisionHeight: asDigits(height) },
      }),
      timeoutTimestamp: writtenAs(timeout, proto.unsetAs('0', wire.timestamp())),
      memo: writtenAs(memo, proto.unsetAs('', wire.text())),
      encoding: '',
    }),
    examples: [
      { ...transfer, timeout: farFuture, memo: '{"forward":{"channel":"channel-7"}}' },
      { ...transfer, heightForm: 'set', revision: '4', height: '20000000' },
    ],
  })
}
